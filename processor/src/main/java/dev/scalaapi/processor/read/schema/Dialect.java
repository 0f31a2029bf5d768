package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.Set;

/** The framework that wrote a spec, where that says more about its values than their schemas do. */
public enum Dialect {
    NONE,
    /** Protobuf's JSON mapping reads any number from a string, and has names for NaN and the infinities. */
    PROTOBUF,
    /** NSwag gives a TimeSpan the format {@code duration}. */
    NSWAG;

    /** The types that grpc-gateway, gnostic and Connect add to every spec. */
    private static final Set<String> OF_PROTOBUF = Set.of(
            "protobufAny",
            "rpcStatus",
            "googlerpcStatus",
            "GoogleProtobufAny",
            "google.protobuf.Any",
            "google.rpc.Status",
            "connect.error");

    public static Dialect of(Node root, Set<String> schemaNames) {
        Node info = root.get("info");
        if (Nodes.text(root, "x-generator").startsWith("NSwag")) {
            return NSWAG;
        }
        // With simple names, only its property tells protobuf's Any from another.
        Node any = Nodes.members(root, "definitions").get("Any");
        return OF_PROTOBUF.stream().anyMatch(schemaNames::contains)
                        || (any != null && Nodes.members(any, "properties").containsKey("@type"))
                        || (info != null && Nodes.text(info, "title").endsWith(".proto"))
                ? PROTOBUF
                : NONE;
    }
}
