package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Presence;
import dev.scalaapi.runtime.internal.shape.Shape;
import org.jspecify.annotations.Nullable;

/** Describes one slot of a model: a property, or the map of undeclared properties. */
public final class Field {
    final Member member;

    private Field(
            String name,
            Shape shape,
            Presence presence,
            Direction onlyIn,
            @Nullable String defaultJson,
            @Nullable String repairJson) {
        member = new Member(name, shape, presence, onlyIn, defaultJson, repairJson);
    }

    public static Field required(String name, JsonCodec<?> codec) {
        return new Field(name, codec.shape(), Presence.REQUIRED, Direction.NONE, null, null);
    }

    public static Field optional(String name, JsonCodec<?> codec) {
        return new Field(name, codec.shape(), Presence.OPTIONAL, Direction.NONE, null, null);
    }

    /** The last slot of a model that keeps undeclared properties, each of which has this codec. */
    public static Field additional(JsonCodec<?> codec) {
        return others(codec.shape(), Presence.ADDITIONAL);
    }

    /** The last slot of a model that keeps the properties which its spec has no place for. */
    public static Field unknown() {
        return others(Shape.FreeForm.ANY, Presence.UNKNOWN);
    }

    private static Field others(Shape value, Presence presence) {
        return new Field("additionalProperties", new Shape.MapOf(value), presence, Direction.NONE, null, null);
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
        Presence presence = member.presence() == Presence.REQUIRED ? Presence.DEMANDED : member.presence();
        return new Field(name(), member.shape(), presence, direction, member.defaultJson(), member.defaultJson());
    }

    /** For an optional property, what its absence means. For a required one, what a builder fills in. */
    public Field withDefault(String json) {
        return new Field(name(), member.shape(), member.presence(), member.onlyIn(), json, json);
    }

    /** The default of a required property, which only a lenient read fills in. */
    public Field repairedAs(String json) {
        return new Field(name(), member.shape(), member.presence(), member.onlyIn(), member.defaultJson(), json);
    }

    public String name() {
        return member.name();
    }

    /** The codec of the value, without the option that an optional field adds. */
    public JsonCodec<Object> codec() {
        return JsonCodec.of(member.shape());
    }

    /** Whether the slot holds an option. */
    public boolean isOptional() {
        return member.isOptional();
    }

    /** Whether the value is itself an option, which is empty for JSON's null. */
    public boolean isNullable() {
        return member.isNullable();
    }

    public boolean isAdditional() {
        return member.presence() == Presence.ADDITIONAL || member.presence() == Presence.UNKNOWN;
    }

    public @Nullable Object defaultValue() {
        return Json.defaultOf(member);
    }

    /** Internal: the spec's default, if there is one. */
    public @Nullable Object repairValue() {
        return member.repairJson() == null ? null : Json.read(member.shape(), member.repairJson());
    }

    /** Internal: the value for JSON's null, if the type has one. */
    public @Nullable Object nullValue() {
        return member.nullValue();
    }
}
