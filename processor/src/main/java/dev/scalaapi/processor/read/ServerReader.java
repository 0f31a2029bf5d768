package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Server;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.MetadataReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads base URLs. */
final class ServerReader {
    private static final Pattern FINAL_SLASHES = Pattern.compile("/+$");

    private ServerReader() {}

    /** From {@code host}, {@code basePath} and the {@code schemes} of the spec or of an operation; https comes first. */
    static List<Server> ofSwagger(Node root, Node withSchemes) {
        String host = FINAL_SLASHES.matcher(Nodes.text(root, "host")).replaceFirst("");
        String basePath = Nodes.text(root, "basePath");
        String path = basePath.isEmpty() || basePath.startsWith("/") ? basePath : "/" + basePath;
        Meta meta = Meta.at(withSchemes.location());
        if (host.isEmpty() || host.contains("://")) {
            return (host + path).isEmpty() ? List.of() : List.of(new Server(host + path, Map.of(), meta));
        }
        List<String> declared = Nodes.texts(withSchemes.get("schemes"));
        return Stream.of("https", "http")
                .filter(scheme -> declared.contains(scheme) || (scheme.equals("https") && !declared.contains("http")))
                .map(scheme -> new Server(scheme + "://" + host + path, Map.of(), meta))
                .toList();
    }

    static List<Server> listedIn(Node node) {
        List<Server> servers = new ArrayList<>();
        for (Node server : Nodes.items(node, "servers")) {
            Map<String, String> variables = new LinkedHashMap<>();
            Nodes.members(server, "variables")
                    .forEach((name, variable) -> variables.put(name, Nodes.text(variable, "default")));
            servers.add(new Server(
                    Nodes.text(server, "url"),
                    Collections.unmodifiableMap(variables),
                    MetadataReader.of(server),
                    Nodes.text(server, "name")));
        }
        return List.copyOf(servers);
    }
}
