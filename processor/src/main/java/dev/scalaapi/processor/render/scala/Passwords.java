package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.RenderContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps the values that have {@code format: password} out of {@code toString} and a client's log. */
final class Passwords {
    private static final String MASK = "\"***\"";

    private Passwords() {}

    /** Whether a value of the type may be or hold one. A model inside it hides its own. */
    static boolean areIn(RenderContext context, Type type) {
        return context.settings().edition().hidesPasswords() && areIn(context.api(), type, new HashSet<>());
    }

    static boolean areIn(Api api, Type type, Set<ModelId> seen) {
        if (type instanceof Type.Ref ref) {
            Model model = api.model(ref.id());
            return !(model instanceof ObjectModel)
                    && seen.add(ref.id())
                    && model.types().stream().anyMatch(each -> areIn(api, each, seen));
        }
        return type instanceof Type.Scalar scalar
                ? scalar.format().equals("password")
                : type.inner().filter(held -> areIn(api, held, seen)).isPresent();
    }

    /** The names of all properties and parameters that hold one, in any edition. */
    static List<String> namesIn(Api api) {
        Set<String> names = new TreeSet<>();
        for (Model model : api.models().values()) {
            if (model instanceof ObjectModel object) {
                object.properties().stream()
                        .filter(each -> areUnnamedIn(api, each.type()))
                        .forEach(each -> names.add(each.name()));
            }
        }
        api.allOperations().stream()
                .flatMap(Operation::withVariants)
                .flatMap(operation -> operation.parameters().stream())
                .filter(each -> areUnnamedIn(api, each.type()))
                .forEach(each -> names.add(each.name()));
        return List.copyOf(names);
    }

    /** Whether a body holds one that no name stands for. */
    static boolean areBodiesOf(Api api, Operation operation) {
        return Stream.concat(
                        Stream.ofNullable(operation.body()).map(RequestBody::content),
                        operation.responses().stream().flatMap(each -> Stream.ofNullable(each.content())))
                .flatMap(content -> Stream.ofNullable(content.type()))
                .anyMatch(type -> areUnnamedIn(api, type));
    }

    private static boolean areUnnamedIn(Api api, Type type) {
        Type further = type.referencedModel().map(api::model).orElse(null) instanceof ObjectModel object
                ? object.additional()
                : null;
        return areIn(api, further != null ? further : type, new HashSet<>());
    }

    /** As {@link #areIn}, for the undeclared properties of a model. */
    static boolean areInFurther(RenderContext context, ObjectModel model) {
        return model.additional() != null && areIn(context, model.additional());
    }

    /**
     * The definition of {@code toString} for a case class, or empty if its own will do.
     *
     * @param vars those of the model from the property at {@code from} on
     */
    static String textOf(ScalaScope body, String classname, ObjectModel model, int from, List<ModelData.Var> vars) {
        List<Property> properties =
                model.properties().subList(from, model.properties().size());
        IntPredicate isSecret = index -> index < properties.size()
                ? areIn(body.context(), properties.get(index).type())
                : areInFurther(body.context(), model);
        if (IntStream.range(0, vars.size()).noneMatch(isSecret)) {
            return "";
        }
        StringJoiner shown = new StringJoiner(", ");
        for (int i = 0; i < vars.size(); i++) {
            String name = vars.get(i).name();
            boolean isOption = i < properties.size() && !vars.get(i).required();
            shown.add(!isSecret.test(i) ? name : isOption ? name + ".map(_ => " + MASK + ")" : MASK);
        }
        return "toString: " + body.name("java.lang.String") + " = " + body.name("scala.List") + "["
                + body.name("scala.Any") + "](" + shown + ").mkString(" + body.literal(classname + "(")
                + ", \",\", \")\")";
    }
}
