package dev.scalaapi.processor.editions;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.ApiReader;
import dev.scalaapi.processor.read.OperationRules;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.List;
import java.util.Optional;

/** Reads a spec as an edition offers it. */
public final class Editions {
    private Editions() {}

    /** As {@link ApiReader#read}, with the rules of the edition. */
    public static Optional<Api> read(
            Node root, References references, boolean requestObjects, Edition edition, Problems problems) {
        return read(root, references, requestObjects, edition, edition.checksFormats(), List.of(), problems);
    }

    public static Optional<Api> read(
            Node root,
            References references,
            boolean requestObjects,
            Edition edition,
            boolean checksFormats,
            List<String> distinctTypes,
            Problems problems) {
        OperationRules rules = edition == Edition.FIRST ? new FirstEdition() : OperationRules.NEWEST;
        return ApiReader.read(root, references, requestObjects, edition, checksFormats, distinctTypes, rules, problems);
    }
}
