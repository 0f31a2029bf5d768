package dev.scalaapi.processor.model;

import java.util.List;

/**
 * The boolean of a request that switches the response to a stream. Internal.
 *
 * @param streams whether the method sets it and gives the stream; else it gives the plain result, and refuses the flag
 * @param twin the key of the method that gives the other of the two
 * @param argument its index in the signature
 * @param path the properties that lead from that argument to the flag
 * @param isOnByDefault whether a request without it gets the stream
 */
public record StreamFlag(boolean streams, String twin, int argument, List<String> path, boolean isOnByDefault) {}
