package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;

/** Every name in generated code. They come from the whole API, so that generating a part of it renames nothing. */
public record Names(ClassNames classes, MemberNames members, OperationNames operations) {
    public static Names of(Api api, String[] nameMappings, Edition edition, Problems problems) {
        NameMappings mappings = new NameMappings(nameMappings, api, problems);
        OperationNames operations = new OperationNames(api, mappings, edition);
        return new Names(new ClassNames(api, mappings, operations), new MemberNames(api, mappings), operations);
    }
}
