package org.camwright.internal.core.mechanism.cam;

/**
 * Another cam, or the same on another shaft, to be compared with a job's own under the same
 * follower.
 */
public record Variant(String label, Cam cam) {}
