package dev.scalaapi.spring;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

/** A Boot application in the test's JVM, with services under {@code /v1} and a controller under {@code /mvc}. */
final class TwinApplication {
    static final Path SOURCES = Path.of("../spring-boot/src/test/resources/twins");

    private static final GeneratedProject BUILT = UserProject.withSpec("twins.yaml", source("twins.yaml"))
            .elements("server = true")
            .libraries(Libraries.ofTest())
            .java("com.acme.demo.Twins", source("Twins.java.txt"))
            .java("com.acme.demo.Services", source("Services.java.txt"))
            .build();

    private TwinApplication() {}

    /** The property {@code base} is where the controller has its paths among those of the services. */
    static ConfigurableApplicationContext start(String... properties) throws ClassNotFoundException {
        ClassLoader loader = BUILT.classLoader();
        SpringApplication application =
                new SpringApplication(new DefaultResourceLoader(loader), loader.loadClass("com.acme.demo.Twins"));
        Stream<String> usual = Stream.of(
                "server.address=127.0.0.1",
                "server.port=0",
                "server.shutdown=immediate",
                "spring.main.banner-mode=off",
                "logging.level.root=warn");
        return application.run(Stream.concat(usual, Stream.of(properties))
                .map(property -> "--" + property)
                .toArray(String[]::new));
    }

    private static String source(String name) {
        return Folders.read(SOURCES.resolve(name));
    }
}
