package dev.scalaapi.tests.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

/** A small spec in the style of each framework, against what that framework's server sends and takes. */
class FrameworksTest {
    private static final List<String> FRAMEWORKS =
            List.of("FastApi", "Springdoc", "AspNet", "Swashbuckle", "NestJs", "Gateway", "TypeSpec");

    static String resource(String name) {
        return Folders.read(Path.of("src/test/resources/dialects/frameworks", name));
    }

    @TestFactory
    List<DynamicContainer> overLoopback() throws ReflectiveOperationException {
        UserProject sources = UserProject.in(Folders.fresh(), "")
                .java(UserProject.PACKAGE + ".package-info", "package " + UserProject.PACKAGE + ";\n")
                .scala("Loopback", ScalaChecks.resource("Loopback.scala"))
                .scala("Exchanges", resource("Exchanges.scala"));
        for (String framework : FRAMEWORKS) {
            String name = framework.toLowerCase(Locale.ROOT);
            sources.resource(name + ".yaml", resource(name + ".yaml"))
                    .annotatedPackage(
                            UserProject.PACKAGE + "." + name,
                            "spec = \"" + name + ".yaml\", edition = 3, server = true")
                    .scala(framework + "Checks", resource(framework + "Checks.scala"));
        }
        GeneratedProject project = sources.build();
        assertThat(project.warnings()).isEmpty();

        List<DynamicContainer> containers = new ArrayList<>();
        for (String framework : FRAMEWORKS) {
            containers.add(DynamicContainer.dynamicContainer(framework, ScalaChecks.of(project, framework + "Checks")));
        }
        return containers;
    }
}
