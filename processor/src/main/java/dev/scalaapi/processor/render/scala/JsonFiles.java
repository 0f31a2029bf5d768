package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.write.OutputFile;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Renders {@code Codec}, {@code Parser} and {@code Serializer}. */
public final class JsonFiles {
    /** The data of the templates "codec", "parser" and "serializer": how each runtime class is spelt. */
    public record Data(
            String jsonCodec, String codecInstance, String codecModule, String parserModule, String serializerModule) {}

    private JsonFiles() {}

    public static List<OutputFile> render(ScalaFiles files) {
        ScalaScope scope = files.open("", Set.of());
        Data data = new Data(
                scope.name("dev.scalaapi.runtime.JsonCodec"),
                scope.support("CodecInstance"),
                scope.support("CodecModule"),
                scope.support("ParserModule"),
                scope.support("SerializerModule"));
        return Stream.of("Codec", "Parser", "Serializer")
                .map(name -> files.render(scope, name, name.toLowerCase(Locale.ROOT), data))
                .toList();
    }
}
