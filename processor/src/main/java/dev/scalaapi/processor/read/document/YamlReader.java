package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds a tree from YAML's events. Keys are always text, and {@code <<} merges as it does in YAML 1.1. */
final class YamlReader {
    private static final int MOST_REPAIRS = 100;
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final String STANDARD_TAG = "tag:yaml.org,2002:";
    private static final Set<String> TYPED_TAGS =
            Set.of(STANDARD_TAG + "int", STANDARD_TAG + "float", STANDARD_TAG + "bool", STANDARD_TAG + "null");

    private final String file;
    private final Problems problems;
    private final ObjectMembers objectMembers;
    private final ControlCharacters controls;
    private final StreamReader stream;
    private final Parser parser;
    private final YamlAnchors anchors = new YamlAnchors();
    private final Map<String, String> sharedKeys = new HashMap<>();
    private Pointer reached = Pointer.ROOT;

    private YamlReader(String text, String file, Problems problems, ObjectMembers objectMembers) {
        this.file = file;
        this.problems = problems;
        this.objectMembers = objectMembers;
        this.controls = new ControlCharacters(text, file, problems);
        // The scanner copies a scalar once for each buffer that it spans, so the buffer grows with the file.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(1 << 14, text.length() / 32))
                .build();
        this.stream = new StreamReader(settings, controls.masked());
        this.parser = new ParserImpl(settings, stream);
    }

    static Node read(String text, String file, Problems problems, ObjectMembers objectMembers) throws SyntaxException {
        String mended = text;
        for (int repairs = 0; ; repairs++) {
            try {
                return readOnce(mended, file, problems, objectMembers);
            } catch (SyntaxException fault) {
                if (repairs == MOST_REPAIRS) {
                    throw fault;
                }
                mended = YamlRepairs.mend(mended, fault, problems)
                        .orElseThrow(() -> YamlRepairs.withLikelyCause(text, fault));
            }
        }
    }

    private static Node readOnce(String text, String file, Problems problems, ObjectMembers objectMembers)
            throws SyntaxException {
        YamlReader reader = new YamlReader(text, file, problems, objectMembers);
        try {
            return reader.onlyDocument();
        } catch (MarkedYamlEngineException e) {
            throw reader.explain(e);
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new SyntaxException(reader.at(Optional.empty(), reader.reached), "invalid YAML: " + e.getMessage());
        }
    }

    private Node onlyDocument() throws SyntaxException {
        Node root = new Node.Null(new Location(file, 1, 1, Pointer.ROOT));
        parser.next();
        while (parser.next().getEventId() == Event.ID.DocumentStart) {
            Node document = value(next(Pointer.ROOT), 1);
            if (root instanceof Node.Null) {
                root = document;
            } else if (!(document instanceof Node.Null)) {
                throw new SyntaxException(document.location(), "a second YAML document starts here; a file holds one");
            }
            parser.next();
        }
        return anchors.expand(root);
    }

    private Node value(Location at, int depth) throws SyntaxException {
        reached = at.pointer();
        NodeEvent event = (NodeEvent) parser.next();
        if (event instanceof AliasEvent alias) {
            return anchors.use(alias.getAlias().getValue(), at);
        }
        Optional<Anchor> anchor = event.getAnchor();
        long opened = anchor.isPresent() ? anchors.open(anchor.get().getValue()) : 0;
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar, at)
                : collection((CollectionStartEvent) event, at, depth);
        if (anchor.isPresent()) {
            anchors.close(anchor.get().getValue(), node, opened);
        }
        return node;
    }

    private Node scalar(ScalarEvent event, Location at) {
        checkTag(event.getTag(), at);
        String text = controls.restore(event.getValue());
        anchors.count(text.length());
        boolean typed =
                event.getTag().isPresent() ? TYPED_TAGS.contains(event.getTag().get()) : event.isPlain();
        return typed ? YamlScalars.plain(text, at) : new Node.Text(text, at);
    }

    private Node collection(CollectionStartEvent event, Location at, int depth) throws SyntaxException {
        DocumentLimits.checkNesting(depth, at);
        checkTag(event.getTag(), at);
        anchors.count(0);
        Node node = event.getEventId() == Event.ID.MappingStart ? mapping(at, depth) : sequence(at, depth);
        parser.next();
        return node;
    }

    private Node sequence(Location at, int depth) throws SyntaxException {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(next(at.pointer().child(Integer.toString(items.size()))), depth + 1));
        }
        return new Node.Sequence(items, at);
    }

    private Node mapping(Location at, int depth) throws SyntaxException {
        Map<String, Node> members = new LinkedHashMap<>(4);
        Set<String> merged = Set.of();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Event keyEvent = parser.peekEvent();
            String key = key(keyEvent, at.pointer(), depth);
            Node value = value(at(keyEvent.getStartMark(), at.pointer().child(key)), depth + 1);
            if (key.equals("<<") && keyEvent instanceof ScalarEvent scalar && scalar.isPlain()) {
                merged = merged.isEmpty() ? new HashSet<>() : merged;
                merge(value, members, merged);
            } else if (merged.contains(key)) {
                merged.remove(key);
                members.put(key, value);
            } else {
                objectMembers.add(members, key, value);
            }
        }
        return new Node.Mapping(members, at);
    }

    private String key(Event event, Pointer parent, int depth) throws SyntaxException {
        String key;
        if (event instanceof ScalarEvent scalar && scalar.getAnchor().isEmpty()) {
            parser.next();
            key = controls.restore(scalar.getValue());
            if (scalar.isPlain() && !key.isEmpty() && key.charAt(0) == NO_BREAK_SPACE) {
                throw new SyntaxException(
                        at(event.getStartMark(), parent),
                        "the line is indented with no-break spaces (U+00A0), as text copied from a web page can be; use plain spaces");
            }
        } else {
            key = value(next(parent), depth + 1).asText();
        }
        if (key == null) {
            throw new SyntaxException(
                    at(event.getStartMark(), parent), "a key must be text; if this is a value with braces, quote it");
        }
        anchors.count(key.length());
        String shared = sharedKeys.putIfAbsent(key, key);
        return shared == null ? key : shared;
    }

    private void merge(Node value, Map<String, Node> members, Set<String> merged) {
        for (Node source : value instanceof Node.Sequence ? value.items() : List.of(value)) {
            if (!(source instanceof Node.Mapping)) {
                problems.error(source.location(), "the merge key << takes a mapping or a list of mappings");
            }
            source.members().forEach((key, member) -> {
                if (members.putIfAbsent(key, member) == null) {
                    merged.add(key);
                }
            });
        }
        anchors.merged();
    }

    private void checkTag(Optional<String> tag, Location at) {
        if (tag.isPresent() && !tag.get().equals("!") && !tag.get().matches(STANDARD_TAG + "[a-z]+")) {
            problems.warning(at, "the YAML tag " + tag.get() + " is ignored");
        }
    }

    private SyntaxException explain(MarkedYamlEngineException e) {
        String context = e.getContext() == null
                        || e.getContext().isEmpty()
                        || e.getContextMark().isEmpty()
                ? ""
                : " " + e.getContext() + " that starts on line "
                        + (e.getContextMark().get().getLine() + 1);
        String problem = e.getProblem().strip().replaceFirst("\\. \\(Do not use [^\\\\].*", "");
        return new SyntaxException(
                at(e.getProblemMark(), reached), "invalid YAML: " + problem + context + hint(problem + context));
    }

    private static String hint(String problem) {
        if (problem.startsWith("mapping values are not allowed")) {
            return "; check the indentation, and quote a text that contains \": \"";
        }
        if (problem.contains("unknown escape")) {
            return "; double the backslash, or use single quotes";
        }
        boolean reserved = problem.contains("cannot start any token") && !problem.contains("TAB");
        return reserved || problem.contains("scanning an alias") ? "; put the text in quotes" : "";
    }

    private Location next(Pointer pointer) {
        return at(parser.peekEvent().getStartMark(), pointer);
    }

    private Location at(Optional<Mark> mark, Pointer pointer) {
        return mark.isPresent()
                ? new Location(file, mark.get().getLine() + 1, mark.get().getColumn() + 1, pointer)
                : new Location(file, stream.getLine() + 1, stream.getColumn() + 1, pointer);
    }
}
