package dev.scalaapi.processor.render.java;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the template "model" sees. One of the four kinds is set. Types are spelt for the place where they stand.
 *
 * @param self the class, as its own body spells it
 * @param parents the interfaces, separated by commas
 */
record FacadeData(
        String name,
        String self,
        List<String> doc,
        boolean isTopLevel,
        boolean isDeprecated,
        String parents,
        Library lib,
        ObjectFacade.@Nullable Data asObject,
        ObjectFacade.@Nullable Family asFamily,
        EnumFacade.@Nullable Data asEnum,
        UnionFacade.@Nullable Data asUnion,
        List<FacadeData> nested) {}
