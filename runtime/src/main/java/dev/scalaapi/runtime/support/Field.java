package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.validation.Direction;
import org.jspecify.annotations.Nullable;

/** Describes one slot of a model: a property, or the map of undeclared properties. */
public final class Field {
    private enum Presence {
        REQUIRED,
        OPTIONAL,
        /** Held as an option, since it travels one way only, but required on that way. */
        DEMANDED,
        ADDITIONAL
    }

    private final String name;
    private final JsonCodec<Object> codec;
    private final Presence presence;
    private final Direction onlyIn;
    private final @Nullable String defaultJson;
    private final @Nullable String repairJson;

    private Field(String name, JsonCodec<?> codec, Presence presence, Direction onlyIn, @Nullable String defaultJson) {
        this(name, codec, presence, onlyIn, defaultJson, defaultJson);
    }

    private Field(
            String name,
            JsonCodec<?> codec,
            Presence presence,
            Direction onlyIn,
            @Nullable String defaultJson,
            @Nullable String repairJson) {
        this.repairJson = repairJson;
        this.name = name;
        this.codec = Casts.codec(codec);
        this.presence = presence;
        this.onlyIn = onlyIn;
        this.defaultJson = defaultJson;
    }

    public static Field required(String name, JsonCodec<?> codec) {
        return new Field(name, codec, Presence.REQUIRED, Direction.NONE, null);
    }

    public static Field optional(String name, JsonCodec<?> codec) {
        return new Field(name, codec, Presence.OPTIONAL, Direction.NONE, null);
    }

    /** The last slot of a model that keeps undeclared properties, each of which has this codec. */
    public static Field additional(JsonCodec<?> codec) {
        return new Field("additionalProperties", new MapCodec<>(codec), Presence.ADDITIONAL, Direction.NONE, null);
    }

    /** A property of responses. If it is required, it is held as an option all the same. */
    public Field readOnly() {
        return onlyIn(Direction.RESPONSE);
    }

    /** A property of requests. If it is required, it is held as an option all the same. */
    public Field writeOnly() {
        return onlyIn(Direction.REQUEST);
    }

    private Field onlyIn(Direction direction) {
        return new Field(
                name, codec, presence == Presence.REQUIRED ? Presence.DEMANDED : presence, direction, defaultJson);
    }

    /** For an optional property, what its absence means. For a required one, what a builder fills in. */
    public Field withDefault(String json) {
        return new Field(name, codec, presence, onlyIn, json);
    }

    /** The default of a required property, which only a lenient read fills in. */
    public Field repairedAs(String json) {
        return new Field(name, codec, presence, onlyIn, defaultJson, json);
    }

    public String name() {
        return name;
    }

    /** The codec of the value, without the option that an optional field adds. */
    public JsonCodec<Object> codec() {
        return codec;
    }

    /** Whether the slot holds an option. */
    public boolean isOptional() {
        return presence == Presence.OPTIONAL || presence == Presence.DEMANDED;
    }

    /** Whether the value is itself an option, which is empty for JSON's null. */
    public boolean isNullable() {
        JsonCodec<?> any = codec;
        return any instanceof OrNullCodec<?>;
    }

    public boolean isAdditional() {
        return presence == Presence.ADDITIONAL;
    }

    public Direction onlyIn() {
        return onlyIn;
    }

    public boolean travelsIn(Direction direction) {
        return onlyIn == Direction.NONE || direction == Direction.NONE || onlyIn == direction;
    }

    public boolean isDemandedIn(Direction direction) {
        return presence == Presence.DEMANDED && onlyIn == direction;
    }

    public @Nullable Object defaultValue() {
        return defaultJson == null ? null : Json.read(codec, defaultJson);
    }

    /** Internal: the spec's default, if there is one. */
    public @Nullable Object repairValue() {
        return repairJson == null ? null : Json.read(codec, repairJson);
    }

    /** Internal: the value for JSON's null, if the type has one. */
    public @Nullable Object nullValue() {
        if (isNullable()) {
            return scala.Option.empty();
        }
        return ConstrainedCodec.bare(codec).equals(TreeCodec.ANY) ? org.json4s.JNull$.MODULE$ : null;
    }
}
