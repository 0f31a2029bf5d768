package dev.scalaapi.processor.read.check;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Visits every object of a spec, in every file, and has its keys and the kinds of its values checked. */
public final class DocumentCheck {
    /** No code depends on these, unless a reference leads there. */
    private static final Set<String> PROSE = Set.of(
            "description",
            "summary",
            "example",
            "examples",
            "externalDocs",
            "links",
            "contact",
            "license",
            "termsOfService",
            "$comment",
            "$defs");

    private final SpecVersion version;
    private final Documents documents;
    private final Problems problems;
    private final Set<Location> leftOut;
    private final SpecGrammar grammar;
    private final MistakeReporter reporter;
    private final SecurityCheck security;
    private final FieldRules rules;
    private final IgnoredFields ignored;
    private final RepeatedKeys repeatedKeys;
    private @Nullable LibraryCheck library;
    private final Set<Node> visited = Nodes.identitySet();

    /** Objects that code is generated from go first, so that a component is first met where it is used. */
    private final Deque<Visit> pending = new ArrayDeque<>();

    private record Visit(ObjectKind kind, Node object, boolean generates) {}

    private DocumentCheck(
            Node root,
            SpecVersion version,
            Documents documents,
            boolean server,
            Set<Location> leftOut,
            Problems problems) {
        this.leftOut = leftOut;
        Map<String, Node> schemes = version.securitySchemesOf(root);
        this.version = version;
        this.documents = documents;
        this.problems = problems;
        this.grammar = new SpecGrammar(version);
        this.reporter = new MistakeReporter(problems, version, server, schemes.keySet());
        this.security = new SecurityCheck(schemes, version, reporter);
        this.rules = new FieldRules(version, documents, reporter);
        this.ignored = new IgnoredFields(version, documents, reporter);
        this.repeatedKeys = new RepeatedKeys(documents.repeatedKeys());
    }

    /**
     * Runs after the reader, and says nothing more about a place that the reader has spoken of.
     *
     * @param server whether a server is generated, which makes errors of mistakes about security
     * @param leftOut the places of paths, operations and schemas that the user did not select
     */
    public static void run(Node root, Documents documents, boolean server, Set<Location> leftOut, Problems problems) {
        run(root, documents, server, leftOut, problems, LibraryCheck::deserializerFor);
    }

    static void run(
            Node root,
            Documents documents,
            boolean server,
            Set<Location> leftOut,
            Problems problems,
            Function<SpecVersion, LibraryDeserializer> deserializers) {
        SpecVersion.of(root, problems).ifPresent(version -> {
            documents.finishReading();
            new DocumentCheck(root, version, documents, server, leftOut, problems).walk(root, deserializers);
        });
    }

    private void walk(Node root, Function<SpecVersion, LibraryDeserializer> deserializers) {
        try {
            library = new LibraryCheck(version, grammar, reporter, deserializers.apply(version));
        } catch (LinkageError clash) {
            doWithoutLibrary(clash);
        }
        pending.add(new Visit(ObjectKind.ROOT, root, true));
        while (!pending.isEmpty()) {
            Visit next = pending.remove();
            if (visited.add(next.object())) {
                visit(next);
            }
        }
        repeatedKeys.report(documents, problems);
    }

    private void doWithoutLibrary(LinkageError clash) {
        library = null;
        problems.warning(
                Location.NONE,
                "swagger-parser cannot run, so misspelt fields of the spec may go unnoticed;"
                        + " give the processor a path of its own, with its own versions of its libraries: " + clash);
    }

    private void visit(Visit visit) {
        ObjectKind kind = visit.kind();
        Node object = visit.object();
        Node reference = kind.mayBeReference() ? object.get("$ref") : null;
        if (reference != null) {
            checkValue(reference, ValueShape.Plain.TEXT, visit.generates());
            if (reference instanceof Node.Text text) {
                follow(text, visit);
            }
            if (kind != ObjectKind.SCHEMA && kind != ObjectKind.PATH_ITEM) {
                checkSiblings(object);
                return;
            }
        }
        if (kind == ObjectKind.CALLBACK) {
            checkValue(object, new ValueShape.MapOf(new ValueShape.ObjectOf(ObjectKind.PATH_ITEM)), visit.generates());
            return;
        }
        security.check(kind, object);
        if (library != null && grammar.ownFields(kind) == null) {
            try {
                library.check(kind, object);
            } catch (LinkageError clash) {
                doWithoutLibrary(clash);
            }
        }
        object.members().forEach((key, value) -> checkField(visit, key, value));
        rules.check(kind, object);
        if (visit.generates()) {
            ignored.check(kind, object);
        }
    }

    private void follow(Node.Text reference, Visit from) {
        documents.resolveOrWarn(reference).ifPresent(target -> {
            ObjectKind there =
                    ObjectKind.ofComponentAt(target.location().pointer()).orElse(from.kind());
            if (there == from.kind()) {
                checkKept(target, new ValueShape.ObjectOf(there), from.generates());
            } else {
                reporter.warning(
                        reference,
                        "this refers to " + there.noun() + ", where "
                                + from.kind().noun() + " belongs");
            }
        });
    }

    private void checkSiblings(Node reference) {
        reference.members().forEach((key, value) -> {
            if (key.equals("summary") || key.equals("description")) {
                checkValue(value, ValueShape.Plain.TEXT, false);
            } else if (!key.equals("$ref") && !key.startsWith("x-")) {
                reporter.stray(value, "\"" + key + "\" is ignored beside \"$ref\"");
            }
        });
    }

    private void checkField(Visit visit, String key, Node value) {
        ObjectKind kind = visit.kind();
        Set<String> own = grammar.ownFields(kind);
        boolean added = SpecGrammar.addedIn32(kind).contains(key);
        if (added && key.equals("itemSchema") && version == SpecVersion.OPENAPI_3_1) {
            // The reader says so where an edition ignores it.
            checkValue(value, grammar.shapeOf(kind, key), false);
        } else if (added && !version.isAtLeast(SpecVersion.OPENAPI_3_2)) {
            reporter.warning(value, "\"" + key + "\" needs OpenAPI 3.2, and the spec is " + version.number());
        } else if (added || (own != null ? own.contains(key) : isField(visit, key))) {
            checkValue(value, grammar.shapeOf(kind, key), visit.generates() && generatesFrom(kind, key));
        } else if (key.startsWith("x-")) {
            if (visit.generates()
                    && kind == ObjectKind.SCHEMA
                    && (key.startsWith("x-enum") || key.contains("discriminator"))) {
                repeatedKeys.generatesFrom(value, true);
            }
        } else if (own != null) {
            reporter.unknownField(kind, value, key, own);
        } else if (library == null) {
            reporter.unknownIfSecurity(value);
        }
    }

    private boolean isField(Visit visit, String key) {
        return library != null
                ? library.isField(visit.kind(), visit.object(), key)
                : !grammar.shapeOf(visit.kind(), key).equals(ValueShape.Plain.TEXT);
    }

    private static boolean generatesFrom(ObjectKind kind, String key) {
        return switch (kind) {
            case COMPONENTS -> key.equals("schemas") || key.equals("securitySchemes");
            case ROOT -> !PROSE.contains(key) && !key.equals("parameters") && !key.equals("responses");
            default -> !PROSE.contains(key);
        };
    }

    private void checkValue(Node value, ValueShape shape, boolean generates) {
        checkKept(value, shape, generates && (leftOut.isEmpty() || !leftOut.contains(value.location())));
    }

    /** What a selected part refers to counts even if it is not selected itself: an allOf takes over its properties. */
    private void checkKept(Node value, ValueShape shape, boolean generates) {
        if (generates) {
            repeatedKeys.generatesFrom(value, shape == ValueShape.Plain.ANY);
        }
        if (!shape.fits(value)) {
            if (shape instanceof ValueShape.ObjectOf object && object.kind() == ObjectKind.SECURITY_SCHEME) {
                reporter.securityRisk(value, MistakeReporter.mismatch(value, shape));
            } else {
                reporter.wrongValue(value, shape instanceof ValueShape.Either either ? either.usual() : shape);
            }
        } else if (shape instanceof ValueShape.Either either) {
            checkKept(value, either.usual().fits(value) ? either.usual() : either.other(), generates);
        } else if (shape instanceof ValueShape.ListOf list) {
            value.items().forEach(item -> checkValue(item, list.item(), generates));
        } else if (shape instanceof ValueShape.MapOf map) {
            value.members().forEach((name, member) -> {
                if (!name.startsWith("x-") || !isExtension(member, map.value())) {
                    checkValue(member, map.value(), generates);
                }
            });
        } else if (shape instanceof ValueShape.ObjectOf object && generates) {
            pending.addFirst(new Visit(object.kind(), value, true));
        } else if (shape instanceof ValueShape.ObjectOf object) {
            pending.addLast(new Visit(object.kind(), value, false));
        }
    }

    /** Paths and responses may have extensions among them. Among schemas, an "x-" key with an object is a name. */
    private static boolean isExtension(Node member, ValueShape expected) {
        return expected instanceof ValueShape.ObjectOf object
                && (object.kind() == ObjectKind.PATH_ITEM
                        || object.kind() == ObjectKind.RESPONSE
                        || (object.kind() == ObjectKind.SCHEMA && !(member instanceof Node.Mapping)));
    }
}
