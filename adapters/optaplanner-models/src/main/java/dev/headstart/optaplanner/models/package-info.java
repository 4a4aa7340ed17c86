/** Ready OptaPlanner models for Headstart's problems, and the race of OptaPlanner alone and seeded. */
@NullMarked
package dev.headstart.optaplanner.models;

import org.jspecify.annotations.NullMarked;
