package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.names.ReservedNames;
import dev.scalaapi.processor.names.ScalarClass;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Spells types and their codecs. */
final class ScalaTypes {
    static final String SCHEMA_TABLE = "RuleSchemas";

    private ScalaTypes() {}

    static String type(ScalaScope scope, Type type) {
        if (type instanceof Type.Scalar scalar) {
            return scope.name(scope.context().scalars().of(scalar).scala());
        } else if (type instanceof Type.Ref ref) {
            return scope.model(ref.id());
        } else if (type instanceof Type.FreeForm) {
            return scope.name("org.json4s.JValue");
        }
        String inner = type(scope, type.inner().orElseThrow());
        if (type instanceof Type.ListOf) {
            return scope.name("scala.List") + "[" + inner + "]";
        } else if (type instanceof Type.MapOf map) {
            String key = map.key() == null ? scope.name("java.lang.String") : type(scope, map.key());
            return scope.name("scala.Predef.Map") + "[" + key + ", " + inner + "]";
        } else if (type instanceof Type.OrNull) {
            return scope.name("scala.Option") + "[" + inner + "]";
        } else if (type instanceof Type.StreamOf stream) {
            String item = itemOf(scope, stream);
            return scope.name("dev.scalaapi.runtime.ItemStream") + "[" + item + "]";
        }
        return inner;
    }

    static String itemOf(ScalaScope scope, Type.StreamOf stream) {
        String data = type(scope, stream.item());
        String wrapper = "dev.scalaapi.runtime." + (stream.watch() ? "Watched" : "ServerSentEvent");
        return stream.events() || stream.watch() ? scope.name(wrapper) + "[" + data + "]" : data;
    }

    static String codec(ScalaScope scope, Type type) {
        if (type instanceof Type.Scalar scalar) {
            ScalarClass mapped = scope.context().scalars().of(scalar);
            return scope.name(mapped.codecOwner()) + "." + ReservedNames.inScala(mapped.codecMember());
        } else if (type instanceof Type.Ref ref) {
            return scope.context().api().model(ref.id()) instanceof AliasModel alias && !alias.distinct()
                    ? codec(scope, alias.type())
                    : scope.model(ref.id()) + ".codec";
        } else if (type instanceof Type.FreeForm free) {
            return scope.support("Codecs") + (free.objectOnly() ? ".anyObject" : ".anyJson");
        }
        String inner = codec(scope, type.inner().orElseThrow());
        if (type instanceof Type.Constrained constrained) {
            return inner + ".where(" + rules(scope, constrained.constraints(), constrained.value()) + ")";
        } else if (type instanceof Type.MapOf map && map.key() != null) {
            return codec(scope, map.key()) + ".keyOf(" + inner + ")";
        }
        String wrapper;
        if (type instanceof Type.StreamOf stream) {
            wrapper = stream.events() ? "events" : stream.watch() ? "watched" : "lines";
        } else {
            wrapper = type instanceof Type.ListOf ? "list" : type instanceof Type.MapOf ? "map" : "orNull";
        }
        return scope.support("Codecs") + "." + wrapper + "(" + inner + ")";
    }

    static String rules(ScalaScope scope, List<Constraint> constraints) {
        return rules(scope, constraints, new Type.FreeForm());
    }

    private static String rules(ScalaScope scope, List<Constraint> constraints, Type subject) {
        Constraint.Visitor<String> calls = new Constraint.Visitor<>(
                minimum -> call(scope, minimum.exclusive() ? "exclusiveMinimum" : "minimum", minimum.bound()),
                maximum -> call(scope, maximum.exclusive() ? "exclusiveMaximum" : "maximum", maximum.bound()),
                multiple -> call(scope, "multipleOf", multiple.factor()),
                size -> size.keyword() + "(" + size.bound() + ")",
                matches -> call(scope, "pattern", matches.regex()),
                unique -> "uniqueItems()",
                among -> call(scope, "among", array(among.values()).toJson()),
                required -> call(scope, required.exactlyOne() ? "requiresOneOf" : "requiresAnyOf", setsOf(required)),
                placed -> placed(scope, placed, subject),
                format -> call(scope, "format", format.name()),
                schema -> "schema(" + scope.literal(schema.json())
                        + (schema.definitions().byName().isEmpty()
                                ? ""
                                : ", " + scope.generated("internal", SCHEMA_TABLE))
                        + ")");
        return constraints.stream()
                .map(each -> scope.support("Rule") + "." + each.accept(calls))
                .collect(Collectors.joining(", "));
    }

    private static String call(ScalaScope scope, String method, Object argument) {
        return method + "(" + scope.literal(argument.toString()) + ")";
    }

    private static String setsOf(Constraint.RequiredSets required) {
        Function<String, Node> text = name -> new Node.Text(name, Location.NONE);
        return array(required.sets().stream()
                        .map(set -> array(set.stream().map(text).toList()))
                        .toList())
                .toJson();
    }

    private static String placed(ScalaScope scope, Constraint.Placed placed, Type shared) {
        StringBuilder text = new StringBuilder("placed(" + scope.support("MemberTypes"));
        text.append(scope.context().settings().edition().decodesByPlace() ? ".decoded()" : ".validated()");
        for (int i = 0; i < placed.types().size(); i++) {
            text.append(
                    placed.patterns().isEmpty()
                            ? ".position("
                            : ".matching(" + scope.literal(placed.patterns().get(i)) + ", ");
            text.append("() => " + placeCodec(scope, placed.types().get(i), shared) + ")");
        }
        if (placed.otherwise() != null) {
            text.append(".otherwise(() => " + placeCodec(scope, placed.otherwise(), shared) + ")");
        }
        return text + (placed.closed() ? ".closed())" : ")");
    }

    /** Taken from the union where it can be. Spelling it out would never end for a tuple that holds itself. */
    private static String placeCodec(ScalaScope scope, Type place, Type shared) {
        if (place instanceof Type.OrNull orNull) {
            return scope.support("Codecs") + ".orNull(" + placeCodec(scope, orNull.value(), shared) + ")";
        }
        int branch = shared.bare() instanceof Type.Ref ref
                        && scope.context().api().model(ref.id()) instanceof UnionModel union
                ? union.branches().stream()
                        .map(UnionModel.Branch::type)
                        .toList()
                        .indexOf(place)
                : -1;
        return branch < 0 ? codec(scope, place) : codec(scope, shared.bare()) + ".heldBy(" + branch + ")";
    }

    private static Node array(List<Node> items) {
        return new Node.Sequence(items, Location.NONE);
    }
}
