package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.SecurityRequirement;
import dev.scalaapi.processor.model.SecurityScheme;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.read.schema.MetadataReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads security schemes, and what operations require of them. */
final class SecurityReader {
    private final SpecContext spec;
    private final Map<String, SecurityScheme> schemes = new TreeMap<>();

    SecurityReader(SpecContext spec) {
        this.spec = spec;
        Map<String, Node> declared = spec.version().securitySchemesOf(spec.root());
        declared.forEach((name, node) ->
                spec.resolve(node).ifPresent(scheme -> schemes.put(name, scheme(name, scheme))));
    }

    List<SecurityScheme> schemes() {
        return List.copyOf(schemes.values());
    }

    List<List<SecurityRequirement>> requirementsOf(Node operation) {
        List<List<SecurityRequirement>> alternatives = new ArrayList<>();
        for (Node alternative : Nodes.items(operation.get("security") != null ? operation : spec.root(), "security")) {
            List<SecurityRequirement> all = new ArrayList<>();
            alternative.members().forEach((key, scopes) -> {
                String name = schemes.containsKey(key) ? key : nameAt(key, scopes);
                if (!schemes.containsKey(name)) {
                    // Leaving the requirement out would leave the operation open.
                    Meta meta = Meta.at(scopes.location());
                    schemes.put(name, new SecurityScheme(name, SecurityScheme.Kind.BEARER, "", "", meta, "", ""));
                }
                all.add(new SecurityRequirement(name, Nodes.texts(scopes)));
            });
            alternatives.add(List.copyOf(all));
        }
        return List.copyOf(alternatives);
    }

    /** In 3.2 a requirement may name its scheme by a URI. */
    private String nameAt(String key, Node scopes) {
        if (!spec.version().isAtLeast(SpecVersion.OPENAPI_3_2) || !(key.contains("#") || key.contains("/"))) {
            return key;
        }
        return spec.references()
                .resolve(new Node.Text(key, scopes.location()))
                .flatMap(spec::resolve)
                .map(target -> {
                    for (SecurityScheme known : schemes.values()) {
                        if (known.meta().location().equals(target.location())) {
                            return known.name();
                        }
                    }
                    String last = target.location().pointer().token();
                    String name = last.isEmpty() || schemes.containsKey(last) ? key : last;
                    schemes.put(name, scheme(name, target));
                    return name;
                })
                .orElse(key);
    }

    private SecurityScheme scheme(String name, Node node) {
        String http = Nodes.text(node, "scheme");
        SecurityScheme.Kind kind = switch (Nodes.text(node, "type")) {
            case "apiKey" ->
                switch (Nodes.text(node, "in")) {
                    case "query" -> SecurityScheme.Kind.API_KEY_QUERY;
                    case "cookie" -> SecurityScheme.Kind.API_KEY_COOKIE;
                    default -> SecurityScheme.Kind.API_KEY_HEADER;
                };
            case "basic" -> SecurityScheme.Kind.BASIC;
            case "http" ->
                switch (http.toLowerCase(Locale.ROOT)) {
                    case "basic" -> SecurityScheme.Kind.BASIC;
                    case "bearer" -> SecurityScheme.Kind.BEARER;
                    default -> SecurityScheme.Kind.OTHER_HTTP;
                };
            case "oauth2", "openIdConnect" -> SecurityScheme.Kind.OAUTH2;
            case "mutualTLS" -> SecurityScheme.Kind.MUTUAL_TLS;
            default -> SecurityScheme.Kind.BEARER;
        };
        String key = Nodes.text(node, "type").equals("apiKey")
                ? Nodes.text(node, "name")
                : kind == SecurityScheme.Kind.OTHER_HTTP ? http : "";
        String tokenUrl = Stream.concat(Stream.of(node), Nodes.members(node, "flows").values().stream())
                .map(flow -> Nodes.text(flow, "tokenUrl"))
                .filter(url -> !url.isEmpty())
                .findFirst()
                .orElse("");
        Node device = Nodes.members(node, "flows").get("deviceAuthorization");
        return new SecurityScheme(
                name,
                kind,
                key,
                tokenUrl,
                MetadataReader.of(node),
                device == null ? "" : Nodes.text(device, "deviceAuthorizationUrl"),
                Nodes.text(node, node.get("openIdConnectUrl") != null ? "openIdConnectUrl" : "oauth2MetadataUrl"));
    }
}
