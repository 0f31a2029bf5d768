package dev.scalaapi.tests.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mappers with nothing registered, each in a JVM that has only that Jackson. */
@Tag("processes")
class JacksonTest {
    private static final String STOCK = """
            import com.acme.demo.javadsl.model.*;
            import java.util.*;

            public record Stock(
                    List<Pet> pets,
                    EnumMap<Status, Integer> counts,
                    Map<Size, EnumSet<Status>> sizes,
                    Map<Food, Food> meals,
                    Map<Mix, Boolean> mixes,
                    Map<com.acme.demo.model.Status, com.acme.demo.model.Food> inScala,
                    Home[] homes) {}
            """;

    /** Type ids, as caches and session stores write them. */
    private static final String TAGGED = """
            import com.fasterxml.jackson.annotation.JsonTypeInfo;

            public record Tagged(
                    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) dev.scalaapi.runtime.JsonModel facade,
                    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) dev.scalaapi.runtime.support.ScalaModel model) {}
            """;

    @ParameterizedTest
    @EnumSource(names = {"OLDEST_JACKSON_2", "JACKSON_2", "JACKSON_3"})
    void usesOurCodecs(LibrarySet jackson) {
        UnaryOperator<String> ported = source -> jackson == LibrarySet.JACKSON_3
                ? source.replaceAll("com.fasterxml.jackson.(databind|module)", "tools.jackson.$1")
                : source;
        String order = """
                import com.acme.demo.javadsl.model.*;
                import com.fasterxml.jackson.databind.ObjectMapper;
                import java.util.*;

                public class Example {
                    public static String json() throws Exception {
                        %s
                        return json + " " + back.equals(order);
                    }
                }
                """.formatted(Pets.snippet("ObjectMapper"));
        GeneratedProject application = Pets.application(jackson.jars())
                .java("Stock", STOCK)
                .java("Tagged", TAGGED)
                .java("Example", ported.apply(order))
                .scala("JacksonUse", ported.apply(Pets.resource("JacksonUse.scala")))
                .build();
        assertThat(Pets.run(application, "JacksonUse"))
                .containsExactly(
                        "{|  \"pet_name\" : \"Rex\",|  \"weight\" : 1.5|}",
                        "Pet: $.pet_name: the required property is missing",
                        "Pet: $.status: expected one of \"on-sale\", \"sold\", \"1\", got \"ON_SALE\"",
                        "Mix: $: expected Mix, got Integer",
                        "key ON_SALE",
                        "{\"pet\":{\"pet_name\":\"Rex\",\"status\":\"on-sale\"},\"stock\":{\"sold\":2}} true");
    }
}
