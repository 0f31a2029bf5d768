package dev.scalaapi.tests.harness;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import java.nio.file.Path;
import java.util.List;

/** The compiled models of one generated package, by name. */
public record Models(GeneratedProject project, String packageName) {
    /** Built once for all tests, even if that fails. */
    private static final class Showcase {
        static final Models MODELS = new Models(showcaseProject().build());
    }

    public Models(GeneratedProject project) {
        this(project, UserProject.PACKAGE);
    }

    public static Models showcase() {
        return Showcase.MODELS;
    }

    public static UserProject showcaseProject() {
        return UserProject.withSpec("showcase.yaml", resource("models/showcase.yaml"))
                .java("JavaUse", resource("models/JavaUse.java.txt"))
                .scala("ScalaUse", resource("models/ScalaUse.scala"));
    }

    /** A project whose spec has these lines under {@code components/schemas}. */
    public static UserProject withSchemas(String yaml) {
        return UserProject.withSpec(
                "api.yaml",
                "openapi: 3.1.0\ninfo: {title: T, version: '1'}\ncomponents:\n  schemas:\n" + yaml.indent(4));
    }

    public static String resource(String path) {
        return Folders.read(Path.of("src/test/resources", path));
    }

    public JsonCodec<Object> codec(String model) {
        try {
            Class<?> companion = project.classLoader().loadClass(packageName + ".model." + model + "$");
            return Casts.value(companion
                    .getMethod("codec")
                    .invoke(companion.getField("MODULE$").get(null)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(model, e);
        }
    }

    /** The JSON after decoding and encoding, or the message of the refusal. */
    public String roundTrip(String model, String json) {
        try {
            return Json.writeString(codec(model), Json.read(codec(model), json));
        } catch (DecodeException e) {
            return e.getMessage();
        }
    }

    public List<String> violations(String model, String json, Direction direction) {
        return Json.validate(codec(model), Json.read(codec(model), json), direction).stream()
                .map(Violation::toString)
                .toList();
    }
}
