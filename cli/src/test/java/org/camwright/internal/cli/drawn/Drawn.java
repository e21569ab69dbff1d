package org.camwright.internal.cli.drawn;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.stream.Collectors;
import org.camwright.internal.cli.pipeline.Pipeline;
import org.camwright.internal.core.mechanism.Progress;
import org.camwright.internal.export.data.JsonReport;
import org.camwright.internal.input.job.JobReader;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.text.RawFile;
import org.camwright.internal.input.text.TextFile;

/** The report of a job in millimetres whose cam is a drawing. */
record Drawn(JsonNode report) {
  /** Takes the job's lines from after the file's name in its [cam]. */
  static Drawn of(RawFile file, String keys) throws BadInput {
    String job =
        "format = 1\nunits = 'mm'\n[cam]\ntype = 'outline'\nfile = '" + file.name() + "'\n" + keys;
    try {
      return new Drawn(
          new ObjectMapper()
              .readTree(
                  JsonReport.write(
                      Pipeline.design(
                          new JobReader(TextFile.of("job.toml", job), name -> file).job(),
                          Progress.SILENT))));
    } catch (JsonProcessingException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns a DXF of groups that are given as words, code and value by turns. */
  static RawFile dxf(int units, String tables, String blocks, String entities) {
    String words =
        "0 SECTION 2 HEADER 9 $INSUNITS 70 %d 0 ENDSEC 0 SECTION 2 TABLES %s 0 ENDSEC 0 SECTION 2 BLOCKS %s 0 ENDSEC 0 SECTION 2 ENTITIES %s 0 ENDSEC 0 EOF"
            .formatted(units, tables, blocks, entities);
    return RawFile.of("cam.dxf", String.join("\n", words.split("\\s+")));
  }

  static RawFile dxf(String entities) {
    return dxf(4, "", "", entities);
  }

  /** Returns a result by its dotted key, or NaN if there is none. */
  double number(String key) {
    return report.at("/results/" + key.replace('.', '/')).asDouble(Double.NaN);
  }

  /** Returns the messages of the checks with an id that do not pass. */
  String doubts(String id) {
    return report
        .path("checks")
        .valueStream()
        .filter(check -> check.path("id").asText().equals(id))
        .filter(check -> !check.path("status").asText().equals("pass"))
        .map(check -> check.path("message").asText())
        .collect(Collectors.joining("\n"));
  }
}
