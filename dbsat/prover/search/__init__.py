"""Deciding a problem: is there a mechanism, and if not, among which profiles does the contradiction lie?

The words used here:

domain       A set of profiles. The *whole* domain has them all.
menu         The profiles in which all voters but one cast the same ballots, and so the outcomes that she can reach.
slot         One voter of one profile: a ballot's place in a menu.
part         A proper subset of the domain. Refuting a part refutes the problem; satisfying it proves nothing.
streamliner  An extra assumption about the mechanism. One found under it counts; a refutation does not.
leader       A profile by whose outcome a mechanism is compared with its relabellings, to look for the first one only.
case         An assumption about the outcomes of a few profiles. Up to relabelling, the cases cover every mechanism.
attempt      One try at a verdict, on a part or the whole domain, within a budget of the solver's conflicts.
core         A set of profiles that is contradictory by itself.
pool         A set of profiles to draw a core or a proof from.
hub          A profile that its neighbours leave no outcome, by one argument each.
"""
