package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.facades.JavaValues;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.json4s.JObject;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Some;

/** The value that a union has for a property which all its branches declare, with the shape that it is held in. */
record SharedProperty(Shape shape, Object value) {
    /**
     * Null if the property is absent or null.
     *
     * @param asText whether each branch has an enum of its own for it, so that only the text is common
     */
    static @Nullable SharedProperty find(UnionShape union, Object whole, String name, boolean asText) {
        SharedProperty found = find(
                union,
                whole,
                name,
                asText ? Shape.Scalar.STRING : declaredIn(union, name).shape());
        return asText && found != null && found.shape instanceof EnumShape listed
                ? new SharedProperty(Shape.Scalar.STRING, listed.valueOf(found.value))
                : found;
    }

    /** Only a value that no branch fits can lack a required property. */
    static SharedProperty require(UnionShape union, Object whole, String name, boolean asText) {
        SharedProperty found = find(union, whole, name, asText);
        if (found == null) {
            throw new NoSuchElementException(UnionShape.NONE_LISTED + ", and has no " + name);
        }
        return found;
    }

    private static @Nullable SharedProperty find(Shape holder, Object held, String name, Shape wanted) {
        if (holder.core() instanceof UnionShape union) {
            return union.partsOf(held).stream()
                    .map(part -> find(
                            union.branchOf(part).held(), union.branchOf(part).unwrap(part), name, wanted))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        } else if (holder.core() instanceof ObjectShape object) {
            int index = object.indexOf(name);
            return of(object.members().get(index).shape(), object.slotsOf(held).productElement(index));
        }
        JValue sent = held instanceof JObject unrecognized
                ? Trees.members(unrecognized).get(name)
                : null;
        try {
            return sent == null ? null : of(wanted, Json.fromTree(wanted, sent));
        } catch (DecodeException ofAnotherType) {
            return null;
        }
    }

    private static @Nullable SharedProperty of(Shape shape, Object content) {
        if (content instanceof Some<?> some) {
            return of(shape, some.value());
        }
        return content instanceof scala.None$ ? null : new SharedProperty(shape.core(), content);
    }

    private static Member declaredIn(Shape holder, String name) {
        return holder.core() instanceof UnionShape union
                ? declaredIn(union.branches().get(0).held(), name)
                : Objects.requireNonNull(((ObjectShape) holder.core()).member(name));
    }

    Object asJava() {
        return JavaValues.TO_JAVA.convert(shape, value);
    }
}
