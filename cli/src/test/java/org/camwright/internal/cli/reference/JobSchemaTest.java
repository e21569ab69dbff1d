package org.camwright.internal.cli.reference;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.camwright.internal.cli.Cli;
import org.camwright.internal.cli.pipeline.Samples;
import org.camwright.internal.input.text.BadInput;
import org.camwright.internal.input.toml.JobEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tomlj.Toml;

/**
 * Gives what {@code camwright schema} prints to a validator that shares nothing with the reader.
 */
class JobSchemaTest {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private static final Cli PRINTED = Cli.run("schema");
  private static final Schema SCHEMA = REGISTRY.getSchema(PRINTED.out(), InputFormat.JSON);

  /** Returns the keyword that each fault of a job breaks. */
  private static List<String> broken(String job) {
    return SCHEMA.validate(Toml.parse(job).toJson(), InputFormat.JSON).stream()
        .map(fault -> fault.getKeyword())
        .toList();
  }

  @Test
  void itIsASchemaOfDraft7ThatTheHelpNames() throws IOException {
    assertThat(PRINTED.status()).isZero();
    assertThat(PRINTED.json().get("$schema").asText())
        .isEqualTo("http://json-schema.org/draft-07/schema#");
    // The validator carries the draft's own schema, and fetches nothing.
    assertThat(
            REGISTRY
                .getSchema(SchemaLocation.of("classpath:draft-07/schema"))
                .validate(PRINTED.out(), InputFormat.JSON))
        .isEmpty();
    assertThat(Cli.run("--help").out()).containsPattern("schema +Prints");
  }

  @Test
  void everySampleAndFixtureIsValid() {
    assertThat(Corpus.written())
        .hasSizeGreaterThan(70)
        .allSatisfy(job -> assertThat(broken(job.text())).as("%s", job).isEmpty());
  }

  @Provide
  Arbitrary<Corpus.Entry> jobs() {
    return Corpus.random();
  }

  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyRandomJobThatIsReadIsValid(@ForAll("jobs") Corpus.Entry job) {
    boolean sound = job.problems().isEmpty();
    Statistics.collect(sound);
    Statistics.coverage(share -> share.check(true).percentage(percent -> percent > 85));
    if (sound) {
      assertThat(broken(job.text())).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "roller|cam.thikness|6|additionalProperties",
        "roller|folower.type|'flat'|additionalProperties",
        "roller|motion[1].lfit|6|additionalProperties",
        "roller|format|2|maximum",
        "roller|units||required",
        "roller|units|'cm'|enum",
        "roller|cam.thickness|'6'|type",
        "roller|cam.thickness|0|minimum",
        "roller|cam.density|7.85|minimum",
        "roller|cam.base_radius|'smallest'|type",
        "roller|cam.conjugate|'yes'|type",
        "roller|follower.radius||required",
        "roller|motion[1].law||required",
        "roller|motion[1].law|'sine'|enum",
        "roller|motion[1].angle|361|maximum",
        "roller|drawing.author|['A']|type",
        "yoke|machining.tabs|2.5|type",
        "yoke|machining.header|[4]|type",
        "yoke|cam.shaft|[1, 2, 5]|maxItems",
        "fourier|cam.fourier|[[0, 25]]|minItems",
        "fourier|cam.fourier|[]|minItems",
        "outline|cam.file||required",
        "four-bar|linkage.rocker||required",
        "rapier|rapier.linkage.input_swing|121|maximum"
      })
  void aWrongJobIsRefusedByBoth(String sample, String key, String literal, String keyword)
      throws BadInput {
    String job = JobEdit.set(Samples.text(sample), key, literal == null ? "" : literal);
    assertThat(broken(job)).contains(keyword);
    assertThat(new Corpus.Entry(Cli.sample(sample), job).problems()).isNotEmpty();
  }

  @Test
  void aJobNeedsAMechanism() {
    assertThat(broken("format = 1\nunits = 'mm'")).contains("required");
  }

  @Test
  void aDefaultIsOfferedOnlyIfTypingItChangesNothingInEitherUnit() throws IOException {
    JsonNode tables = PRINTED.json().get("properties");
    assertThat(tables.at("/machining/properties/ramp_angle/default").asInt()).isEqualTo(5);
    assertThat(tables.at("/cam/properties/rotation/default").asText()).isEqualTo("cw");
    assertThat(tables.at("/limits/properties/min_efficiency").has("default")).isFalse();
    JsonNode height = tables.at("/machining/properties/safe_height");
    assertThat(height.has("default")).isFalse();
    assertThat(height.get("description").asText())
        .contains("the default is 5.", "in inches, it is 0.2.", "when the job is milled");
  }
}
