package org.ewl.internal.loops;

import org.ewl.internal.tables.DraftTable;

/**
 * The inner loops of a draft energy, over all ions and waves of a {@link DraftTable} and in its
 * units. Arrays are padded to whole vectors. An instance belongs to one thread.
 */
public interface DraftLoops {
  /** Finds the ions whose nearest copy is within the cut-off of a lateral position. */
  void gather(float x, float y, DraftNeighbours found);

  /** Returns Σ_neighbours q Σ_n c_n s(R², h_n), over images as the table lists them. */
  float pairs(DraftNeighbours neighbours, float[] images, int count);

  /** Sets the cosine or the sine of each slot's wave at a lateral position. */
  void phases(float x, float y, float[] phases);

  /** Sets ψ in every slot, a share of the way from one node to the next. */
  void shape(float[] below, float[] above, float share, float[] shape);

  /** Returns Σ sign · a (sum + own · a) over the slots, for a = phase · ψ. */
  float couple(float[] phases, float[] shape, float own);

  /** Adds charge · phase · ψ to the sums. */
  void deposit(float[] phases, float[] shape, float charge);
}
