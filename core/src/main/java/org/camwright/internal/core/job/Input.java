package org.camwright.internal.core.job;

/**
 * One of a job's inputs, in the words of its key's declaration.
 *
 * @param key its declared path, such as "motion.lift"
 * @param group the label of its table
 * @param entry which of a repeated table's entries it is in, from 1; or 0 in any other table
 * @param unit empty if the value has none
 * @param given whether the job states it. If not, it is the default that holds.
 */
public record Input(
    String key, String group, int entry, String label, String value, String unit, boolean given) {}
