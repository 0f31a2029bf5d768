package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.Reserved;
import dev.scalaapi.processor.names.ScalarClass;
import java.util.List;
import java.util.stream.Collectors;

/** Spells types and their codecs. */
final class ScalaTypes {
    private ScalaTypes() {}

    static String type(Scope scope, Type type) {
        if (type instanceof Type.Scalar scalar) {
            return scope.name(scope.target().scalars().of(scalar).scala());
        } else if (type instanceof Type.Ref ref) {
            return scope.model(ref.id());
        } else if (type instanceof Type.FreeForm) {
            return scope.name("org.json4s.JValue");
        }
        String inner = type(scope, type.inner().orElseThrow());
        if (type instanceof Type.ListOf) {
            return scope.name("scala.List") + "[" + inner + "]";
        } else if (type instanceof Type.MapOf) {
            return scope.name("scala.Predef.Map") + "[" + scope.name("java.lang.String") + ", " + inner + "]";
        } else if (type instanceof Type.OrNull) {
            return scope.name("scala.Option") + "[" + inner + "]";
        } else if (type instanceof Type.StreamOf stream) {
            String item =
                    stream.events() ? scope.name("dev.scalaapi.runtime.ServerSentEvent") + "[" + inner + "]" : inner;
            return scope.name("dev.scalaapi.runtime.ItemStream") + "[" + item + "]";
        }
        return inner;
    }

    static String codec(Scope scope, Type type) {
        if (type instanceof Type.Scalar scalar) {
            ScalarClass mapped = scope.target().scalars().of(scalar);
            return scope.name(mapped.codecOwner()) + "." + Reserved.inScala(mapped.codecMember());
        } else if (type instanceof Type.Ref ref) {
            return scope.target().api().model(ref.id()) instanceof AliasModel alias
                    ? codec(scope, alias.type())
                    : scope.model(ref.id()) + ".codec";
        } else if (type instanceof Type.FreeForm free) {
            return scope.support("Codecs") + (free.objectOnly() ? ".anyObject" : ".anyJson");
        }
        String inner = codec(scope, type.inner().orElseThrow());
        if (type instanceof Type.Constrained constrained) {
            return inner + ".where(" + rules(scope, constrained.constraints()) + ")";
        }
        String wrapper;
        if (type instanceof Type.StreamOf stream) {
            wrapper = stream.events() ? "events" : "lines";
        } else {
            wrapper = type instanceof Type.ListOf ? "list" : type instanceof Type.MapOf ? "map" : "orNull";
        }
        return scope.support("Codecs") + "." + wrapper + "(" + inner + ")";
    }

    static String rules(Scope scope, List<Constraint> constraints) {
        return constraints.stream()
                .map(each -> scope.support("Rule") + "." + rule(scope, each))
                .collect(Collectors.joining(", "));
    }

    private static String rule(Scope scope, Constraint constraint) {
        if (constraint instanceof Constraint.Minimum it) {
            return (it.exclusive() ? "exclusiveMinimum(" : "minimum(")
                    + scope.literal(it.bound().toString()) + ")";
        } else if (constraint instanceof Constraint.Maximum it) {
            return (it.exclusive() ? "exclusiveMaximum(" : "maximum(")
                    + scope.literal(it.bound().toString()) + ")";
        } else if (constraint instanceof Constraint.MultipleOf it) {
            return "multipleOf(" + scope.literal(it.factor().toString()) + ")";
        } else if (constraint instanceof Constraint.Size it) {
            return it.keyword() + "(" + it.bound() + ")";
        } else if (constraint instanceof Constraint.Matches it) {
            return "pattern(" + scope.literal(it.regex()) + ")";
        } else if (constraint instanceof Constraint.Among it) {
            return "among(" + scope.literal(array(it.values()).toJson()) + ")";
        } else if (constraint instanceof Constraint.RequiredSets it) {
            Node sets = array(it.sets().stream()
                    .map(set -> array(set.stream()
                            .<Node>map(name -> new Node.Text(name, Location.NONE))
                            .toList()))
                    .toList());
            return (it.exactlyOne() ? "requiresOneOf(" : "requiresAnyOf(") + scope.literal(sets.toJson()) + ")";
        }
        return "uniqueItems()";
    }

    private static Node array(List<Node> items) {
        return new Node.Sequence(items, Location.NONE);
    }
}
