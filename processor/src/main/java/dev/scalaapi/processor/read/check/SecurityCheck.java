package dev.scalaapi.processor.read.check;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.report.Suggestions;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks security requirements and schemes. It needs no library, so that nothing can keep it from running. */
final class SecurityCheck {
    private static final ValueShape TYPES =
            new ValueShape.Word(List.of("apiKey", "http", "oauth2", "openIdConnect", "mutualTLS", "basic"));
    private static final ValueShape PLACES = new ValueShape.Word(List.of("header", "query", "cookie"));

    private final Map<String, Node> schemes;
    private final SpecVersion version;
    private final MistakeReporter reporter;
    private final Set<List<String>> mentioned = new HashSet<>();

    SecurityCheck(Map<String, Node> schemes, SpecVersion version, MistakeReporter reporter) {
        this.schemes = schemes;
        this.version = version;
        this.reporter = reporter;
    }

    void check(ObjectKind kind, Node object) {
        if (kind == ObjectKind.SECURITY_SCHEME) {
            checkScheme(object);
        } else if (kind == ObjectKind.ROOT || kind == ObjectKind.OPERATION) {
            Node requirements = object.get("security");
            if (requirements != null && hasShape(requirements, SpecGrammar.REQUIREMENTS)) {
                requirements
                        .items()
                        .forEach(alternative -> alternative.members().forEach(this::checkRequirement));
            }
        }
    }

    private boolean hasShape(Node value, ValueShape shape) {
        if (!shape.fits(value)) {
            reporter.securityRisk(value, MistakeReporter.mismatch(value, shape));
            return false;
        }
        boolean sound = true;
        if (shape instanceof ValueShape.ListOf list) {
            for (Node item : value.items()) {
                sound &= hasShape(item, list.item());
            }
        } else if (shape instanceof ValueShape.MapOf map) {
            for (Node member : value.members().values()) {
                sound &= hasShape(member, map.value());
            }
        }
        return sound;
    }

    private void checkRequirement(String name, Node scopes) {
        Node scheme = schemes.get(name);
        boolean uri = version.isAtLeast(SpecVersion.OPENAPI_3_2) && (name.contains("#") || name.contains("/"));
        if (scheme != null) {
            checkScopes(name, scheme, scopes);
        } else if (!uri && mentioned.add(List.of(name))) {
            String hint = Suggestions.didYouMean(name, schemes.keySet());
            String message =
                    "the security scheme \"" + name + "\" is not declared, so it is taken for a bearer token" + hint;
            // Unless a declared scheme was meant, the operation gets all the protection that the spec describes.
            if (hint.isEmpty()) {
                reporter.warning(scopes, message);
            } else {
                reporter.securityRisk(scopes, message);
            }
        }
    }

    /** A scope that no token has locks an operation, so this is no risk. */
    private void checkScopes(String name, Node scheme, Node scopes) {
        Set<String> declared = new HashSet<>(Nodes.members(scheme, "scopes").keySet());
        Nodes.members(scheme, "flows")
                .values()
                .forEach(flow -> declared.addAll(Nodes.members(flow, "scopes").keySet()));
        for (Node scope : scopes.items()) {
            String text = Nodes.textOf(scope);
            if (!declared.isEmpty() && !declared.contains(text) && mentioned.add(List.of(name, text))) {
                reporter.warning(
                        scope,
                        "the scheme \"" + name + "\" declares no scope \"" + text + "\""
                                + Suggestions.didYouMean(text, declared));
            }
        }
    }

    /** Where one of these is wrong, the reader guesses which credential a request must carry. */
    private void checkScheme(Node scheme) {
        demand(scheme, "type", TYPES);
        if (Nodes.text(scheme, "type").equals("apiKey")) {
            demand(scheme, "in", PLACES);
            demand(scheme, "name", ValueShape.Plain.TEXT);
        } else if (Nodes.text(scheme, "type").equals("http")) {
            demand(scheme, "scheme", ValueShape.Plain.TEXT);
            if (scheme.get("scheme") instanceof Node.Text name) {
                Suggestions.closest(name.value(), List.of("basic", "bearer"))
                        .filter(meant -> !meant.equalsIgnoreCase(name.value()))
                        .ifPresent(meant -> reporter.securityRisk(
                                name, "HTTP has no scheme " + name.toJson() + "; did you mean \"" + meant + "\"?"));
            }
        }
    }

    private void demand(Node scheme, String key, ValueShape shape) {
        Node value = scheme.get(key);
        if (value != null) {
            hasShape(value, shape);
            return;
        }
        for (Map.Entry<String, Node> member : scheme.members().entrySet()) {
            if (Suggestions.closest(member.getKey(), List.of(key)).isPresent()) {
                reporter.securityRisk(
                        member.getValue(),
                        "\"" + member.getKey() + "\" is no field of a security scheme; did you mean \"" + key + "\"?");
                return;
            }
        }
        reporter.securityRisk(scheme, "a security scheme needs \"" + key + "\"");
    }
}
