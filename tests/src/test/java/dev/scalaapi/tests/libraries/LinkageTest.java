package dev.scalaapi.tests.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Libraries;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.tools.asm.ClassReader;
import scala.tools.asm.tree.ClassNode;
import scala.tools.asm.tree.MethodInsnNode;

/** The runtime is compiled once, and must find every method that it calls in the other builds of its libraries. */
@Tag("processes")
class LinkageTest {
    @ParameterizedTest
    @CsvSource({
        "OLDEST_ALLOWED, com/github/plokhotnyuk|org/json4s",
        "NEWEST_SCALA_3_PROJECT, com/github/plokhotnyuk|org/json4s|cats|fs2|zio|io/circe",
        "OLDEST_JACKSON_2, com/fasterxml/jackson/databind",
        "JACKSON_3, tools/jackson"
    })
    void everyCallLinks(LibrarySet libraries, String packages) throws IOException {
        List<MethodInsnNode> calls = callsOfRuntime().stream()
                .filter(call -> call.owner.matches("(" + packages + ")/.*"))
                .toList();
        List<URL> jars = new ArrayList<>();
        for (Path jar : libraries.jars()) {
            jars.add(jar.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThat(calls).isNotEmpty();
            assertThat(calls.stream().filter(call -> !links(call, loader)).map(call -> call.owner + "." + call.name))
                    .isEmpty();
        }
    }

    private static boolean links(MethodInsnNode call, ClassLoader loader) {
        try {
            Class<?> owner = loader.loadClass(call.owner.replace('/', '.'));
            MethodType type = MethodType.fromMethodDescriptorString(call.desc, loader);
            if (call.name.equals("<init>")) {
                return owner.getDeclaredConstructor(type.parameterArray()) != null;
            }
            return Stream.of(owner.getMethods())
                    .anyMatch(method -> method.getName().equals(call.name)
                            && type.equals(MethodType.methodType(method.getReturnType(), method.getParameterTypes())));
        } catch (ReflectiveOperationException | TypeNotPresentException e) {
            return false;
        }
    }

    private static List<MethodInsnNode> callsOfRuntime() throws IOException {
        Path runtime = Libraries.holding("dev.scalaapi.runtime.JsonCodec").get(0);
        if (Files.isDirectory(runtime)) {
            return callsBelow(runtime);
        }
        try (FileSystem jar = FileSystems.newFileSystem(runtime)) {
            return callsBelow(jar.getPath("/"));
        }
    }

    private static List<MethodInsnNode> callsBelow(Path root) throws IOException {
        List<MethodInsnNode> calls = new ArrayList<>();
        for (Path file : Folders.files(root, ".class")) {
            ClassNode type = new ClassNode();
            new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_DEBUG);
            type.methods.forEach(method -> method.instructions.forEach(instruction -> {
                if (instruction instanceof MethodInsnNode call) {
                    calls.add(call);
                }
            }));
        }
        return calls;
    }
}
