package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.entry.ScalaApiProcessor;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What IDEs do to a processor, imitated around javac. The resources are never copied, and on no path. */
class IdeTest {
    enum Quirk {
        NONE,
        THROWS_ON_PATHS,
        GIVES_HANDLES_TO_NOTHING,
        GIVES_NULL,
        READS_NO_MISSING_OUTPUT;

        Object getResource(StandardLocation location, Call real) throws Throwable {
            if (location.isOutputLocation() && this != READS_NO_MISSING_OUTPUT) {
                return real.proceed();
            }
            return switch (this) {
                case THROWS_ON_PATHS -> throw new IllegalArgumentException("Unsupported location: " + location);
                case READS_NO_MISSING_OUTPUT -> throw new FileNotFoundException();
                case NONE -> real.proceed();
                case GIVES_NULL -> null;
                case GIVES_HANDLES_TO_NOTHING ->
                    new SimpleJavaFileObject(Path.of("absent", "api.yaml").toUri(), JavaFileObject.Kind.OTHER) {};
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void followsEditsOfTheSpecAndNotItsStaleCopy(Quirk quirk) {
        UserProject project = inIde(UserProject.withSpec("api.yaml", Specs.withModel("First")), quirk);
        assertThat(project.generate().assertCompiled().files()).containsKey(Specs.model("First"));

        project.file("target/classes/api.yaml", Specs.withModel("First"))
                .resource("api.yaml", Specs.withModel("Second"));
        GeneratedProject again = project.generate().assertCompiled();

        assertThat(again.files()).containsKey(Specs.model("Second"));
        assertThat(Folders.files(project.folder(), ""))
                .noneMatch(file -> file.getFileName().toString().startsWith("First"));
    }

    @ParameterizedTest
    @EnumSource
    void aMissingSpecIsAPlainError(Quirk quirk) {
        assertThat(inIde(UserProject.in(Folders.fresh(), "api.yaml"), quirk)
                        .generate()
                        .errors())
                .singleElement()
                .asString()
                .startsWith("cannot find the spec");
    }

    @Test
    void aFailedRunLeavesNoTraceInTheNext() {
        UserProject project = inIde(UserProject.withSpec("api.yaml", "a: b: c"), Quirk.THROWS_ON_PATHS);
        assertThat(project.generate().errors()).hasSize(1);
        assertThat(project.resource("api.yaml", Specs.PETS).generate().diagnostics())
                .isEmpty();
    }

    @Test
    void theFacadesAreCompiledDespiteThePomsOptionForARunThatCompilesNothing() {
        UserProject project = UserProject.withSpec("api.yaml", Specs.PETS);
        project.javacOptions(
                "-Ascalaapi.procOnly",
                "-sourcepath",
                project.folder().resolve("src/main/java").toString());
        project.generate().assertCompiled();
        assertThat(Folders.files(project.folder(), "Pet.class"))
                .as("under plain javac")
                .isEmpty();

        inIde(project, Quirk.NONE).generate().assertCompiled();
        assertThat(Folders.files(project.folder(), "Pet.class")).isNotEmpty();
    }

    @Test
    void whatMavenGeneratesInAFolderOfItsOwnIsNotGeneratedTwice() throws IOException {
        UserProject project = UserProject.withSpec("api.yaml", Specs.PETS).javacOptions("-proc:only");
        Path generated = project.generate().generatedFolder();
        Files.move(generated, generated.resolveSibling("scalaapi"));

        assertThat(inIde(project, Quirk.NONE).generate().assertCompiled().files())
                .isEmpty();
    }

    private static UserProject inIde(UserProject project, Quirk quirk) {
        return project.processors(() ->
                List.of(wrap(Processor.class, new ScalaApiProcessor(), (method, arguments, call) -> {
                    if (method.equals("init")) {
                        arguments[0] = environment((ProcessingEnvironment) arguments[0], quirk);
                    }
                    return call.proceed();
                })));
    }

    private static ProcessingEnvironment environment(ProcessingEnvironment real, Quirk quirk) {
        Thread compilerThread = Thread.currentThread();
        Filer filer = wrap(Filer.class, real.getFiler(), (method, arguments, call) -> {
            if (method.endsWith("Resource")) {
                assertThat(Thread.currentThread()).isSameAs(compilerThread);
            }
            return method.equals("getResource")
                    ? quirk.getResource((StandardLocation) arguments[0], call)
                    : call.proceed();
        });
        return wrap(
                ProcessingEnvironment.class,
                real,
                (method, arguments, call) -> method.equals("getFiler") ? filer : call.proceed());
    }

    interface Call {
        Object proceed() throws Throwable;
    }

    interface Interceptor {
        Object intercept(String method, Object[] arguments, Call call) throws Throwable;
    }

    static <T> T wrap(Class<T> type, T real, Interceptor interceptor) {
        return type.cast(Proxy.newProxyInstance(
                IdeTest.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> interceptor.intercept(method.getName(), arguments, () -> {
                    try {
                        return method.invoke(real, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                })));
    }
}
