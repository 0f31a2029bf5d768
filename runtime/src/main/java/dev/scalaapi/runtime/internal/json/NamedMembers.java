package dev.scalaapi.runtime.internal.json;

import java.util.Set;

/** A codec of objects that can tell a value's keys without writing it. */
public interface NamedMembers {
    Set<String> keysOf(Object value);
}
