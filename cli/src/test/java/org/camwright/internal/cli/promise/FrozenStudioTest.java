package org.camwright.internal.cli.promise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.camwright.internal.cli.command.Main;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studio's command and the routes of release 1.0, on a studio that the test starts. */
class FrozenStudioTest {
  private final HttpClient client =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  @TempDir Path folder;
  private Thread studio;
  private URI address;
  private String job;

  @BeforeEach
  void start() throws IOException {
    job = Files.readString(Frozen.job("post-grbl"));
    String[] arguments = {
      "studio", Files.writeString(folder.resolve("cam.toml"), job).toString(), "--port", "0"
    };
    PipedReader printed = new PipedReader(1 << 16);
    PrintWriter terminal = new PrintWriter(new PipedWriter(printed));
    studio = new Thread(() -> Main.run(arguments, terminal, terminal));
    studio.start();
    String line = new BufferedReader(printed).readLine();
    assertThat(line).matches(".*http://127\\.0\\.0\\.1:\\d+/");
    address = URI.create(line.substring(line.indexOf("http:")));
  }

  @AfterEach
  void stop() throws InterruptedException {
    studio.interrupt();
    studio.join();
  }

  private byte[] answer(HttpRequest.Builder request) throws Exception {
    HttpResponse<byte[]> response =
        client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    assertThat(response.statusCode()).as("%s", response.uri()).isEqualTo(200);
    return response.body();
  }

  private byte[] get(String path) throws Exception {
    return answer(HttpRequest.newBuilder(address.resolve(path)));
  }

  private byte[] post(String action, String more) throws Exception {
    String form = "name=cam.toml&text=" + URLEncoder.encode(job, StandardCharsets.UTF_8) + more;
    return answer(
        HttpRequest.newBuilder(address.resolve("/api/" + action))
            .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  private static JsonNode json(byte[] body) throws IOException {
    return new ObjectMapper().readTree(body);
  }

  @Test
  void servesThePageAndTheGallery() throws Exception {
    assertThat(new String(get("/"), StandardCharsets.UTF_8)).contains("<html", "Camwright");
    JsonNode start = json(get("/api/start"));
    assertThat(start.path("job").asText()).isEqualTo("cam.toml");
    assertThat(start.at("/jobs/0").asText()).isEqualTo("cam.toml");
    assertThat(start.path("samples").findValuesAsText("name")).contains("three-lobe", "rapier");
    assertThat(json(get("/api/sample?name=roller")).path("text").asText()).contains("[[motion]]");
    assertThat(json(get("/api/thumbnail?name=three-lobe"))).isNotEmpty();
    assertThat(json(get("/api/progress")).has("text")).isTrue();
  }

  @Test
  void analysesMachinesAndPacksAJob() throws Exception {
    JsonNode edited = json(post("analyse", "&set:cam.thickness=3"));
    assertThat(edited.path("text").asText()).contains("thickness = 3");
    assertThat(edited.has("design")).isTrue();
    assertThat(json(post("machining", "")).findValuesAsText("id")).contains("gouge");
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(post("download", "")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    assertThat(names).contains("cam.toml", "cam.dxf", "cam.svg", "cam.pdf", "cam.nc", "cam.json");
    assertThat(json(post("interrupt", "")).isObject()).isTrue();
  }

  @Test
  void opensAndSavesAJob() throws Exception {
    JsonNode opened = json(get("/api/file?name=cam.toml"));
    assertThat(opened.path("text").asText()).isEqualTo(job);
    job += "# edited\n";
    JsonNode saved = json(post("save", "&revision=" + opened.path("revision").asText()));
    assertThat(saved.path("revision").asText())
        .isNotBlank()
        .isNotEqualTo(opened.path("revision").asText());
    assertThat(folder.resolve("cam.toml")).hasContent(job);
  }
}
