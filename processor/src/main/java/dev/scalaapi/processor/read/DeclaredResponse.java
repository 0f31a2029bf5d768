package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.OfferGroups.Group;
import java.util.List;

/**
 * A response of the spec, before its schemas have types.
 *
 * @param written as the operation has it, which may be a reference to {@code node}
 * @param groups none if it has no body
 */
public record DeclaredResponse(String status, Node written, Node node, boolean success, List<Group> groups) {
    public DeclaredResponse with(boolean isSuccess, List<Group> others) {
        return new DeclaredResponse(status, written, node, isSuccess, others);
    }
}
