package dev.scalaapi.runtime.internal.facades;

import dev.scalaapi.runtime.JsonEnum;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.StreamValues;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.scalars.NumberCodecs;
import dev.scalaapi.runtime.internal.json.trees.JavaTrees;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.support.Binding;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.json4s.JValue;
import scala.Option;
import scala.Some;
import scala.math.BigInt;

/** Converts between the values that Scala holds and those that a Java facade shows. */
public enum JavaValues implements Shape.Visitor<Object, Object> {
    TO_JAVA,
    TO_SCALA;

    public Object convert(Shaped<?> type, Object value) {
        return type.shape().visit(this, value);
    }

    @Override
    public Object scalar(Shape.Scalar scalar, Object value) {
        if (scalar == Shape.Scalar.BIG_INT) {
            return this == TO_JAVA ? ((BigInt) value).bigInteger() : BigInt.apply((BigInteger) value);
        } else if (scalar == Shape.Scalar.DECIMAL) {
            return this == TO_JAVA
                    ? ((scala.math.BigDecimal) value).bigDecimal()
                    : NumberCodecs.exact((BigDecimal) value);
        }
        return value;
    }

    @Override
    public Object quoted(Shape.Quoted quoted, Object value) {
        return scalar(quoted.held(), value);
    }

    @Override
    public Object freeForm(Shape.FreeForm freeForm, Object value) {
        return this == TO_JAVA ? JavaTrees.toJava((JValue) value) : JavaTrees.fromJava((JsonValue) value);
    }

    @Override
    public Object enumeration(EnumShape enumeration, Object value) {
        if (this == TO_JAVA) {
            return facadeOf(enumeration, value);
        }
        Object wire = convert(enumeration.wire(), ((JsonEnum<?>) value).getValue());
        Object constant = enumeration.find(wire);
        return constant != null
                ? constant
                : Objects.requireNonNull(enumeration.unrecognized()).apply(wire);
    }

    private Object facadeOf(EnumShape enumeration, Object constant) {
        Object wire = enumeration.valueOf(constant);
        int index = enumeration.indexOf(wire);
        Object facade = index < 0 ? null : enumeration.facades[index];
        if (facade == null) {
            facade = Binding.enumFacadeOf(constant.getClass().getSuperclass(), convert(enumeration.wire(), wire));
            if (index >= 0) {
                enumeration.facades[index] = facade;
            }
        }
        return facade;
    }

    /** Both languages see a user's own class. */
    @Override
    public Object converted(Shape.Converted converted, Object value) {
        return value;
    }

    @Override
    public Object distinct(Shape.Distinct distinct, Object value) {
        return this == TO_JAVA ? Binding.facadeOf(value) : Binding.scalaValueOf(value);
    }

    @Override
    public Object stream(Shape.StreamOf stream, Object value) {
        return StreamValues.map(stream, value, each -> convert(stream.item(), each));
    }

    @Override
    public Object orNull(Shape.OrNull orNull, Object value) {
        if (this == TO_JAVA) {
            return value instanceof Some<?> some
                    ? Optional.of(convert(orNull.inner(), some.value()))
                    : Optional.empty();
        }
        return Option.apply(
                ((Optional<?>) value).map(held -> convert(orNull.inner(), held)).orElse(null));
    }

    @Override
    public Object list(Shape.ListOf list, Object value) {
        List<Object> items = new ArrayList<>();
        for (Object each : this == TO_JAVA ? Casts.items(value) : (List<?>) value) {
            items.add(convert(list.item(), given(each, "a list holds null")));
        }
        return this == TO_JAVA ? Collections.unmodifiableList(items) : Trees.scalaList(items);
    }

    @Override
    public Object map(Shape.MapOf map, Object value) {
        Shape keys = map.keys() == null ? Shape.Scalar.STRING : map.keys().shape();
        Map<Object, Object> entries = new LinkedHashMap<>();
        Casts.<Map<Object, Object>>value(this == TO_JAVA ? Casts.entries(value) : value)
                .forEach((key, each) -> entries.put(
                        convert(keys, given(key, "a map has null as a key")),
                        convert(map.value(), given(each, "a map holds null"))));
        return this == TO_JAVA ? Collections.unmodifiableMap(entries) : MapBuilder.copyOf(entries);
    }

    private Object given(Object value, String fault) {
        return this == TO_JAVA ? value : Objects.requireNonNull(value, fault);
    }

    @Override
    public Object object(ObjectShape object, Object value) {
        return this == TO_JAVA ? Binding.facadeOf(value) : Binding.scalaValueOf(value);
    }

    @Override
    public Object union(UnionShape union, Object value) {
        return this == TO_JAVA ? Binding.facadeOf(value) : Binding.scalaValueOf(value);
    }

    @Override
    public Object placed(Shape.Placed place, Object value) {
        return convert(place.shared(), value);
    }
}
