package dev.scalaapi.tests.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** cats-effect, ZIO and circe on Scala 2.13. {@link NewestScalaTest} runs the same program on Scala 3. */
@Tag("processes")
class EffectsTest {
    private static final String NOT_A_CALL = "Left(only the future that a client's method gave can be cancelled)";

    static final List<String> EXPECTED = List.of(
            "cats: 0 Rex 2",
            "Left(ApiException)",
            NOT_A_CALL,
            "Left(TimeoutException)",
            "asked, hung up",
            "ZIO: 0 Rex 2",
            "Left(ApiException)",
            NOT_A_CALL,
            "None",
            "asked, hung up",
            "circe: {\"pet_name\":\"Rex\",\"status\":\"on-sale\"} Right(Some(on-sale)) true",
            "\"sold\" {\"grain_share\":3} true",
            "Left(DecodingFailure at [0]: $.pet_name: expected a string, got a number)",
            "true",
            "http4s: true",
            "tapir: true");

    @Test
    void callsCanBeCancelledAndModelsHaveInstances() {
        GeneratedProject application = Pets.application(LibrarySet.EFFECTS_FOR_SCALA_2.jars())
                .scala("EffectsUse", Pets.withSnippets("EffectsUse.scala"))
                .build();
        assertThat(Pets.run(application, "EffectsUse")).isEqualTo(EXPECTED);
    }
}
