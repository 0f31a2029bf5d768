package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.locate.InputFile;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.locate.NotFoundException;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of one spec, each parsed once, and the references between them. */
public final class Documents implements References {
    private static final Pattern REMOTE = Pattern.compile("(?i)(?!file:)(?:[a-z][a-z0-9+.-]+:|//).*", Pattern.DOTALL);

    private final Locator locator;
    private final Problems problems;
    private final ReferenceFragments fragments = new ReferenceFragments(this::resolve);
    private final Map<String, Optional<String>> namesByIdentity = new HashMap<>();
    private final Map<String, Document> byName = new LinkedHashMap<>();
    private final Map<List<String>, InputFile> relatives = new HashMap<>();
    private final IdentityHashMap<Node.Text, Optional<Node>> targets = new IdentityHashMap<>();
    private final Set<Node.Text> dispensable = Collections.newSetFromMap(new IdentityHashMap<>());

    /** By place, since the entry of a discriminator's mapping is followed as a copy of its text. */
    private final IdentityHashMap<Location, Node> dispensableTargets = new IdentityHashMap<>();

    private final List<RepeatedKey> repeatedKeys = new ArrayList<>();
    private boolean finished;

    public Documents(Locator locator, Problems problems) {
        this.locator = locator;
        this.problems = problems;
    }

    /** The file's tree, the same instance each time; empty, with an error, if it cannot be read. */
    public Optional<Node> load(InputFile file) {
        return document(file).map(Document::root);
    }

    /** From now on, a reference into any of these loaded files is looked up in the merged tree. */
    public void useMerged(Collection<String> fileNames, Node merged) {
        for (String fileName : fileNames) {
            byName.computeIfPresent(fileName, (name, old) -> old.withRoot(merged));
        }
        targets.clear();
    }

    /** The keys that are repeated with another value, in the files so far and those to come. They are not reported yet. */
    public List<RepeatedKey> repeatedKeys() {
        return Collections.unmodifiableList(repeatedKeys);
    }

    /** No code depends on a file that is first read after this, so its faults are warnings. */
    public void finishReading() {
        finished = true;
    }

    @Override
    public Optional<Node> resolve(Node.Text reference) {
        Optional<Node> known = targets.get(reference);
        if (known != null) {
            return known;
        }
        // A pointer may lead through another reference, and that one back here.
        targets.put(reference, Optional.empty());
        Optional<Node> target = lookUp(reference);
        targets.put(reference, target);
        return target;
    }

    @Override
    public Optional<Node> resolveOrWarn(Node.Text reference) {
        dispensable.add(reference);
        Optional<Node> target = resolve(reference);
        target.ifPresent(found -> dispensableTargets.put(reference.location(), found));
        return target;
    }

    /** The target of a text of the spec that has been followed as a reference. This reads and reports nothing. */
    public Optional<Node> knownTarget(Node.Text text) {
        return targets.getOrDefault(text, Optional.ofNullable(dispensableTargets.get(text.location())));
    }

    /** Whether a location with this file name is in the spec, and not in an overlay or a template. */
    public boolean hasFile(String name) {
        return byName.containsKey(name);
    }

    /** The node that the location's pointer leads to, after sections and overlays. */
    public Optional<Node> nodeAt(Location place) {
        Optional<Node> node = Optional.ofNullable(byName.get(place.file())).map(Document::root);
        for (String token : place.pointer().tokens()) {
            node = node.map(parent -> ReferenceFragments.child(parent, token));
        }
        return node;
    }

    private Optional<Node> lookUp(Node.Text reference) {
        Document home = byName.get(reference.location().file());
        if (home == null) {
            return fail(reference, "it stands in no file");
        }
        String text = reference.value().strip();
        int hash = text.indexOf('#');
        String address = hash < 0 ? text : text.substring(0, hash);
        String fragment = hash < 0 ? "" : text.substring(hash + 1);
        List<Document.Resource> around =
                home.resourcesAround(reference.location().pointer());
        if (address.isEmpty()) {
            // JSON Schema means the innermost $id, but many specs with one mean the file.
            return follow(reference, around, fragment);
        }
        String id = Document.resolve(around.get(0).id(), address);
        Optional<Node> identified = home.withId(id);
        if (identified.isEmpty() && !REMOTE.matcher(address).matches()) {
            try {
                return document(relative(home, address))
                        .flatMap(
                                other -> follow(reference, List.of(new Document.Resource("", other.root())), fragment));
            } catch (NotFoundException e) {
                identified = withId(id).or(() -> neighbourWithId(home, id)).or(() -> bareName(reference, home));
                if (identified.isEmpty()) {
                    return fail(reference, e.problem());
                }
            }
        }
        Optional<Node> resource = identified.or(() -> withId(id)).or(() -> neighbourWithId(home, id));
        if (resource.isEmpty()) {
            return fail(
                    reference,
                    "it is remote, and a build never uses the network. To vendor it, save a copy of that file beside "
                            + home.file().name() + " and refer to the copy by its relative path");
        }
        return follow(reference, List.of(new Document.Resource(id, resource.get())), fragment);
    }

    private Optional<Node> follow(Node.Text reference, List<Document.Resource> resources, String fragment) {
        String reason = "";
        for (Document.Resource resource : resources) {
            ReferenceFragments.Outcome outcome = fragments.follow(resource.node(), fragment);
            if (outcome.target() != null) {
                return Optional.of(outcome.target());
            }
            reason = outcome.reason();
        }
        return fail(reference, reason);
    }

    /** Early Swagger tools wrote {@code $ref: Pet} for a definition. */
    private Optional<Node> bareName(Node.Text reference, Document home) {
        Optional<Node> definition =
                Optional.ofNullable(home.root().get("definitions")).map(all -> all.get(reference.value()));
        if (definition.isPresent()) {
            problems.warning(
                    reference.location(),
                    "\"" + reference.value() + "\" is no file, so it is read as \"#/definitions/" + reference.value()
                            + "\"");
        }
        return definition;
    }

    private Optional<Node> withId(String id) {
        return byName.values().stream()
                .flatMap(each -> each.withId(id).stream())
                .findFirst();
    }

    /** A document with a {@code $self} refers to others by their ids, which tend to lack the extension of the file. */
    private Optional<Node> neighbourWithId(Document home, String id) {
        return home.pathTo(id).stream()
                .flatMap(path -> Stream.of("", ".yaml", ".yml", ".json").map(extension -> path + extension))
                .flatMap(path -> documentAt(home, path).stream())
                .findFirst()
                .map(other -> other.withId(id).orElse(other.root()));
    }

    private Optional<Document> documentAt(Document home, String path) {
        try {
            return document(relative(home, path));
        } catch (NotFoundException e) {
            return Optional.empty();
        }
    }

    private InputFile relative(Document home, String address) throws NotFoundException {
        List<String> key = List.of(home.file().identity(), address);
        InputFile file = relatives.get(key);
        if (file == null) {
            file = locator.findRelative(home.file(), ReferenceFragments.percentDecoded(address));
            relatives.put(key, file);
        }
        return file;
    }

    private Optional<Document> document(InputFile file) {
        return namesByIdentity
                .computeIfAbsent(file.identity(), identity -> parse(file))
                .map(byName::get);
    }

    /** Gives the name that the file's locations carry, which two files from different places must not share. */
    private Optional<String> parse(InputFile file) {
        String free = file.name();
        for (int copy = 2; byName.containsKey(free); copy++) {
            free = "(" + copy + ") " + file.name();
        }
        String name = free;
        Problems found = new Problems();
        Optional<Node> root =
                file.text(found).flatMap(text -> DocumentParser.parse(text, name, found, repeatedKeys::add));
        found.all()
                .forEach(each -> problems.add(new Problem(each.error() && !finished, each.location(), each.message())));
        root.ifPresent(tree -> byName.put(name, new Document(file, tree)));
        return root.map(tree -> name);
    }

    private Optional<Node> fail(Node.Text reference, String reason) {
        String message = "cannot resolve the reference \"" + reference.value() + "\": " + reason;
        if (dispensable.contains(reference)) {
            problems.warning(reference.location(), message);
        } else {
            problems.error(reference.location(), message);
        }
        return Optional.empty();
    }
}
