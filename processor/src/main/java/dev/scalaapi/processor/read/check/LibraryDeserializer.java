package dev.scalaapi.processor.read.check;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.scalaapi.processor.model.Node;
import java.util.Set;

/** One of swagger-parser's deserializers, used on one object at a time. */
interface LibraryDeserializer {
    /** The fields that the library knows such an object to have. */
    Set<String> fieldsOf(ObjectKind kind, Node object);

    /** Has the library read the object, which may throw. {@code key} is the one that it stands under. */
    void read(ObjectKind kind, String key, ObjectNode object, Listener listener);

    /** Hears what the library finds, before it puts that into words. */
    interface Listener {
        void unexpected(String key);

        void missing(String key);

        /** {@code expected} is a kind of value, or words that are joined by bars. */
        void invalid(String key, String expected);

        void remark(String text);
    }
}
