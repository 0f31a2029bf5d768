package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.template.Literals;
import dev.scalaapi.processor.write.OutputFile;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Renders the schemas that rules for the optional validator refer to, each once. Most specs have none. */
public final class SchemaFile {
    private final Set<Constraint.Definitions> found = new HashSet<>();

    /** The data of the template "schemas". {@code pieces} are literals. */
    public record SchemasData(String classname, String parent, List<String> pieces) {}

    private SchemaFile() {}

    public static Optional<OutputFile> render(ScalaFiles files) {
        Map<String, String> all = new TreeMap<>();
        new SchemaFile().rulesIn(files.context().api()).forEach(each -> all.putAll(each.byName()));
        if (all.isEmpty()) {
            return Optional.empty();
        }
        // The runtime's EmbeddedSpec puts the dollar signs back.
        String json = all.entrySet().stream()
                .map(each -> new Node.Text(each.getKey(), Location.NONE).toJson() + ":" + each.getValue())
                .collect(Collectors.joining(",", "{", "}"))
                .replace('$', '\u0001');
        String name = ScalaTypes.SCHEMA_TABLE;
        ScalaScope scope = files.open("internal", Set.of(name));
        List<String> pieces =
                Literals.pieces(json).stream().map(Literals::quoted).toList();
        return Optional.of(
                files.render(scope, name, "schemas", new SchemasData(name, scope.support("SchemaTable"), pieces)));
    }

    /** Whether any rule takes the optional validator. */
    static boolean hasRules(Api api) {
        return !new SchemaFile().rulesIn(api).isEmpty();
    }

    private Set<Constraint.Definitions> rulesIn(Api api) {
        for (Model model : api.models().values()) {
            model.types().forEach(this::add);
            if (model instanceof ObjectModel object) {
                object.constraints().forEach(this::add);
            }
        }
        api.allOperations().stream()
                .flatMap(Operation::withVariants)
                .forEach(each -> each.types().forEach(this::add));
        return found;
    }

    private void add(Type type) {
        if (type instanceof Type.Constrained constrained) {
            constrained.constraints().forEach(this::add);
        }
        type.inner().ifPresent(this::add);
    }

    private void add(Constraint constraint) {
        if (constraint instanceof Constraint.Schema schema) {
            found.add(schema.definitions());
        } else if (constraint instanceof Constraint.Placed placed) {
            placed.allTypes().forEach(this::add);
        }
    }
}
