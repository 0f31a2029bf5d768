package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of the classes of models, and of the classes inside them. They are the same in Scala and Java. */
public final class ClassNames {
    /** With one more name inside it, a class's file name stays within 240 characters, where scalac would mangle it. */
    private static final int LONGEST_PATH = 160;

    private static final int LONGEST_TOP = 110;
    private static final int LONGEST_NESTED = 48;

    private final Api api;
    private final NameMappings mappings;
    private final OperationNames operations;
    private final Map<ModelId, List<Model>> children = new HashMap<>();
    private final Map<ModelId, List<String>> paths = new HashMap<>();
    private final Map<ModelId, Inner> inners = new HashMap<>();
    private final Map<ModelId, String> homes = new HashMap<>();

    /**
     * The classes inside a model's companion.
     *
     * @param branches those of a union, in order
     * @param special the class of a trait's own values, or of a union's unrecognized ones
     * @param several the class of a union's values that fit several branches
     * @param builder Java's builder; for a trait, that of its own values
     * @param parts what a model with too many properties is split into
     */
    public record Inner(
            List<ModelId> models,
            List<String> branches,
            String special,
            String several,
            String builder,
            List<String> parts) {}

    ClassNames(Api api, NameMappings mappings, OperationNames operations) {
        this.api = api;
        this.mappings = mappings;
        this.operations = operations;
        List<Model> top = new ArrayList<>();
        for (Model model : api.models().values()) {
            if (model.origin() instanceof Origin.Nested nested && !isHoisted(model)) {
                children.computeIfAbsent(nested.owner(), unused -> new ArrayList<>())
                        .add(model);
            } else {
                top.add(model);
            }
        }
        Namespace namespace = Namespace.caseBlind().reserve(ReservedNames.DEVICES);
        for (boolean secondary : List.of(false, true)) {
            List<Model> round = top.stream()
                    .filter(model -> api.secondaryModels().contains(model.id()) == secondary)
                    .toList();
            List<String> names =
                    namespace.grant(round.stream().map(this::topWish).toList());
            for (int i = 0; i < round.size(); i++) {
                paths.put(round.get(i).id(), List.of(names.get(i)));
            }
        }
        top.forEach(this::nameInside);
    }

    /** Uses another annotated package's class for a top-level model. If several have one, the first call wins. */
    public void borrow(ModelId top, String packageName, String className) {
        for (ModelId id : withInner(top)) {
            if (homes.putIfAbsent(id, packageName) == null) {
                paths.put(
                        id,
                        Stream.concat(Stream.of(className), path(id).stream().skip(1))
                                .toList());
            }
        }
    }

    /** The model, and those inside its class at any depth. */
    public List<ModelId> withInner(ModelId id) {
        List<ModelId> all = new ArrayList<>(List.of(id));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(inner(all.get(i)).models());
        }
        return all;
    }

    /** The model of the top-level class that is, or holds, this one's. */
    public ModelId topOf(ModelId id) {
        return path(id).size() > 1 && api.model(id).origin() instanceof Origin.Nested nested
                ? topOf(nested.owner())
                : id;
    }

    /** The other annotated package that has the model's class, if it is not generated here. */
    public Optional<String> homeOf(ModelId id) {
        return Optional.ofNullable(homes.get(id));
    }

    /** The names from the top-level class down to the model's own. */
    public List<String> path(ModelId id) {
        return Objects.requireNonNull(paths.get(id), id.value());
    }

    /**
     * The same for Scala. On a case-blind file system Package.class and the package object's package.class are one
     * file, so that class is Package_, behind an alias.
     */
    public List<String> scalaPath(ModelId id) {
        List<String> path = path(id);
        if (!path.get(0).equalsIgnoreCase("package") || !api.model(id).hasClass()) {
            return path;
        }
        return Stream.concat(Stream.of(path.get(0) + "_"), path.stream().skip(1))
                .toList();
    }

    public String simple(ModelId id) {
        List<String> path = path(id);
        return path.get(path.size() - 1);
    }

    public Inner inner(ModelId id) {
        return Objects.requireNonNull(inners.get(id), id.value());
    }

    private boolean isHoisted(Model model) {
        return pathLength(model) < 0;
    }

    /** An upper bound on the length of the class's name; negative if it is too long, so that the class becomes top-level. */
    private int pathLength(Model model) {
        if (!(model.origin() instanceof Origin.Nested nested)) {
            return Math.min(LONGEST_TOP, topWish(model).name().length()) + 12;
        }
        int own = nestedName(model).length() + 8;
        int length = Math.abs(pathLength(api.model(nested.owner()))) + own;
        return length > LONGEST_PATH ? -(own + 12) : length;
    }

    private Namespace.Wish topWish(Model model) {
        Origin origin = model.origin();
        Optional<String> mapped = mappings.model(api, model);
        if (mapped.isPresent()) {
            return new Namespace.Wish(0, origin.name(), mapped.get(), List::of);
        } else if (origin instanceof Origin.Declared) {
            String name = topName(origin.name());
            return new Namespace.Wish(
                    1, origin.name(), name, () -> List.of(topName(Words.spelledOut(origin.name())), name + "Model"));
        } else if (origin instanceof Origin.OfOperation inline) {
            String source =
                    operations.classStem(inline.operationKey()) + Words.typeName(inline.name(), "", LONGEST_NESTED);
            String name = Words.shortened(source, LONGEST_TOP);
            return new Namespace.Wish(
                    3,
                    source,
                    name,
                    () -> List.of(
                            Words.shortened(operations.tagOf(inline.operationKey()) + name, LONGEST_TOP),
                            name + "Inline"));
        } else if (origin instanceof Origin.Nested) {
            return new Namespace.Wish(4, origin.name(), nestedName(model) + "_" + Words.hash(lineage(model)), List::of);
        }
        String name = topName(origin.name());
        String file = model.meta().location().fileStem();
        boolean elsewhere =
                !model.meta().location().file().equals(api.meta().location().file());
        return new Namespace.Wish(
                2, origin.name(), name, () -> List.of(elsewhere ? topName(file + " " + name) : name + "Inline"));
    }

    private String lineage(Model model) {
        return (model.origin() instanceof Origin.Nested nested
                        ? lineage(api.model(nested.owner()))
                        : topWish(model).name())
                + "." + model.origin().name();
    }

    private static String topName(String text) {
        return Words.typeName(text, "Model", LONGEST_TOP);
    }

    private String nestedName(Model model) {
        return mappings.model(api, model)
                .orElseGet(() -> innerName(model.origin().name()));
    }

    private static String innerName(String text) {
        return Words.typeName(text, "Value", LONGEST_NESTED);
    }

    private void nameInside(Model model) {
        List<String> path = path(model.id());
        List<Model> nested = children.getOrDefault(model.id(), List.of());
        List<UnionModel.Branch> branches = model instanceof UnionModel union ? union.branches() : List.of();
        List<Namespace.Wish> wishes = new ArrayList<>();
        branches.forEach(branch -> wishes.add(innerWish(0, branch.name(), branchName(branch), "Case")));
        nested.forEach(child -> wishes.add(innerWish(1, child.origin().name(), nestedName(child), "Value")));
        // Java forbids a class the name of one around it.
        Namespace namespace = Namespace.caseBlind().reserve(path);
        List<String> names = namespace.grant(wishes);
        List<ModelId> ids = new ArrayList<>();
        for (int i = 0; i < nested.size(); i++) {
            List<String> childPath = new ArrayList<>(path);
            childPath.add(names.get(branches.size() + i));
            paths.put(nested.get(i).id(), List.copyOf(childPath));
            ids.add(nested.get(i).id());
        }
        ids.sort(Comparator.comparing(this::simple));
        int parts = model instanceof ObjectModel object ? ConstructorParts.count(object) : 0;
        inners.put(
                model.id(),
                new Inner(
                        List.copyOf(ids),
                        names.subList(0, branches.size()),
                        namespace.grant(model instanceof UnionModel ? "Unrecognized" : "Base"),
                        namespace.grant("Several"),
                        namespace.grant("Builder"),
                        IntStream.rangeClosed(1, parts)
                                .mapToObj(number -> namespace.grant("Part" + number))
                                .toList()));
        nested.forEach(this::nameInside);
    }

    private String branchName(UnionModel.Branch branch) {
        Model held = branch.type() != null && branch.type().bare() instanceof Type.Ref ref ? api.model(ref.id()) : null;
        if (held != null
                && held.origin() instanceof Origin.Declared declared
                && declared.name().equals(branch.name())) {
            return Words.shortened(simple(held.id()), LONGEST_NESTED + 16);
        }
        return innerName(branch.name());
    }

    private static Namespace.Wish innerWish(int rank, String source, String name, String suffix) {
        return new Namespace.Wish(
                rank,
                source,
                name,
                () -> source.chars().allMatch(c -> c == ' ' || Character.isLetterOrDigit(c))
                        ? List.of(name + suffix)
                        : List.of(innerName(Words.spelledOut(source)), name + suffix));
    }
}
