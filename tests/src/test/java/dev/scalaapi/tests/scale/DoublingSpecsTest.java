package dev.scalaapi.tests.scale;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Specs for which the work would double with each level. The tests named WorkGrowthTest count it. */
class DoublingSpecsTest {
    private static String spec(String name) {
        return Folders.read(Path.of("src/test/resources/limits", name));
    }

    @Test
    void aRecursiveAnyOfIsReadValidatedAndWrittenBackWhole() throws Throwable {
        GeneratedProject project = UserProject.withSpec("api.yaml", spec("recursive-anyof.yaml"))
                .elements("edition = 2, client = false")
                .java("com.acme.demo.Probe", """
                        package com.acme.demo;

                        import com.acme.demo.javadsl.Serializer;
                        import com.acme.demo.javadsl.model.Tree;

                        public final class Probe {
                            private Probe() {}

                            public static String writtenBack(String json) {
                                Tree tree = Serializer.deserialize(json, Tree.class);
                                return Serializer.validate(tree).isEmpty() ? Serializer.serialize(tree) : "null";
                            }

                            public static Tree read(String json) {
                                return Serializer.deserialize(json, Tree.class);
                            }
                        }
                        """)
                .scala("com.acme.demo.ScalaProbe", """
                        package com.acme.demo

                        object ScalaProbe {
                          def read(json: String): Any = Serializer.deserialize[model.Tree](json)
                        }
                        """)
                .build();
        String json = "{\"l\":1,\"r\":2,\"next\":".repeat(100) + "{}" + "}".repeat(100);

        assertThat(JsonValue.parse((String) project.call("com.acme.demo.Probe", "writtenBack", json)))
                .isEqualTo(JsonValue.parse(json));
        for (String probe : List.of("com.acme.demo.Probe", "com.acme.demo.ScalaProbe")) {
            Object tree = project.call(probe, "read", json);
            assertThat(tree)
                    .isEqualTo(project.call(probe, "read", json))
                    .hasSameHashCodeAs(project.call(probe, "read", json))
                    .isNotEqualTo(project.call(probe, "read", json.replace("{}", "{\"l\":3}")));
            assertThat(tree.toString()).contains("Several(as above)").hasSizeLessThan(20 * json.length());
        }
    }

    @Test
    void anAnswerThatIsTooLargeToMakeUpGetsAWarning() {
        assertThat(warningsFor("M29"))
                .singleElement()
                .asString()
                .contains("api.yaml:7", "the mock cannot give the response 200 of GET /top", "over 20000 parts");
        assertThat(warningsFor("M8")).isEmpty();
    }

    private static Iterable<String> warningsFor(String model) {
        return UserProject.withSpec("api.yaml", spec("doubling-models.yaml").replace("/M29'", "/" + model + "'"))
                .elements("server = true, javaFacades = false")
                .generate()
                .assertCompiled()
                .warnings();
    }
}
