package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.internal.json.collections.ConvertedCodec;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.collections.OrNullCodec;
import dev.scalaapi.runtime.internal.json.collections.PlacedCodec;
import dev.scalaapi.runtime.internal.json.collections.StreamCodec;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.json.objects.EnumValueCodec;
import dev.scalaapi.runtime.internal.json.objects.ObjectCodec;
import dev.scalaapi.runtime.internal.json.scalars.NumberCodecs;
import dev.scalaapi.runtime.internal.json.scalars.QuotedCodec;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.scalars.TimeCodecs;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.unions.BranchingCodec;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.ModelShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;

/** Builds the JSON codec of each shape. That of a generated class is kept, and looks at its parts on first use. */
final class CodecCompiler implements CodecLookup, Shape.Visitor<CodecLookup, ValueCodec<?>> {
    @Override
    public ValueCodec<Object> of(Shape shape) {
        if (!(shape instanceof ModelShape model)) {
            return Casts.value(shape.visit(this, this));
        }
        Object known = model.compiled;
        if (known == null) {
            known = shape.visit(this, this);
            model.compiled = known;
        }
        return Casts.value(known);
    }

    @Override
    public ValueCodec<?> scalar(Shape.Scalar scalar, CodecLookup codecs) {
        return switch (scalar) {
            case STRING -> ScalarCodecs.STRING;
            case BOOLEAN -> ScalarCodecs.BOOLEAN;
            case INT -> NumberCodecs.INT;
            case LONG -> NumberCodecs.LONG;
            case BIG_INT -> NumberCodecs.BIG_INT;
            case FLOAT -> NumberCodecs.FLOAT;
            case DOUBLE -> NumberCodecs.DOUBLE;
            case DECIMAL -> NumberCodecs.DECIMAL;
            case DATE -> TimeCodecs.DATE;
            case DATE_TIME -> TimeCodecs.DATE_TIME;
            case TIMESTAMP -> TimeCodecs.TIMESTAMP;
            case LOCAL_TIME -> TimeCodecs.LOCAL_TIME;
            case LOCAL_DATE_TIME -> TimeCodecs.LOCAL_DATE_TIME;
            case UUID -> ScalarCodecs.UUID;
            case BYTES -> ScalarCodecs.BYTES;
            case BINARY -> ScalarCodecs.BINARY;
        };
    }

    @Override
    public ValueCodec<?> quoted(Shape.Quoted quoted, CodecLookup codecs) {
        return new QuotedCodec(quoted, codecs);
    }

    @Override
    public ValueCodec<?> freeForm(Shape.FreeForm freeForm, CodecLookup codecs) {
        return freeForm == Shape.FreeForm.ANY ? TreeCodec.ANY : TreeCodec.OBJECT;
    }

    @Override
    public ValueCodec<?> enumeration(EnumShape enumeration, CodecLookup codecs) {
        return new EnumValueCodec(enumeration, codecs);
    }

    @Override
    public ValueCodec<?> converted(Shape.Converted converted, CodecLookup codecs) {
        return new ConvertedCodec(converted, codecs);
    }

    @Override
    public ValueCodec<?> distinct(Shape.Distinct distinct, CodecLookup codecs) {
        return converted(new Shape.Converted(distinct.inner(), distinct.wrap(), distinct::unwrap), codecs);
    }

    @Override
    public ValueCodec<?> stream(Shape.StreamOf stream, CodecLookup codecs) {
        return new StreamCodec(codecs.of(stream.item()), stream.events(), stream.watch());
    }

    @Override
    public ValueCodec<?> orNull(Shape.OrNull orNull, CodecLookup codecs) {
        return new OrNullCodec(codecs.of(orNull.inner()));
    }

    @Override
    public ValueCodec<?> list(Shape.ListOf list, CodecLookup codecs) {
        return new ListCodec(list, codecs);
    }

    @Override
    public ValueCodec<?> map(Shape.MapOf map, CodecLookup codecs) {
        return new MapCodec(map, codecs);
    }

    @Override
    public ValueCodec<?> object(ObjectShape object, CodecLookup codecs) {
        return new ObjectCodec(object, codecs);
    }

    @Override
    public ValueCodec<?> union(UnionShape union, CodecLookup codecs) {
        return new BranchingCodec(union, codecs);
    }

    @Override
    public ValueCodec<?> placed(Shape.Placed placed, CodecLookup codecs) {
        return new PlacedCodec(placed, codecs);
    }

    /** By way of {@link #of}, so that a model with rules shares the codec of the model. */
    @Override
    public ValueCodec<?> constrained(Shape.Constrained constrained, CodecLookup codecs) {
        return codecs.of(constrained.inner());
    }
}
