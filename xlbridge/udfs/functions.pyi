# Generated from the registry by `python -m xlbridge.sheets.tour`. Edit the functions, not this file.

from typing import overload

from xlbridge.udfs.cells import Table
from xlbridge.udfs.signatures import Cells, TableOfPlaces, Value

def xb_aashto_girder(
    position: Value,
    units: str,
    span: Value,
    spacing: Value,
    girders: Value,
    roadway: Value,
    slab: Value,
    stiffness: Value,
    skew: Value | None = None,
    cross_frames: str | None = None,
    kerb: Value | None = None,
) -> Table:
    """How many lanes a girder carries, by AASHTO LRFD's formulas for a concrete deck on steel or concrete girders.

    Rows of `name, value`. `moment` and `shear` govern: give one to XB_VEHICLE as the factor. Then come
    `moment one lane`, `moment more lanes`, `shear one lane`, `shear more lanes`, and without the presence factor
    of 1.2, for fatigue and special permits, `moment one truck` and `shear one truck`. All those include the skew,
    whose factors are `moment skew` and `shear skew`. On a roadway of one lane, those of more lanes are blank.

    The last rows are `lanes`, `kerb`, `stiffness term` (Kg/(L·ts³)), `confirmed` (`one source` or `two sources`)
    and `note`, which names any rule used beyond the ordinary formula. A deck that no rule covers is refused.
    To give `cross_frames` without `kerb`, leave `kerb` off or write `""`: 0 is a kerb over the girder.

    Args:
        position: interior or exterior.
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        span: The span, L.
        spacing: The distance between girders, S.
        girders: The number of girders.
        roadway: The width between the kerbs.
        slab: The slab's thickness, ts, in the same unit as the span.
        stiffness: Kg, in the span's unit to the fourth power: see XB_GIRDER_STIFFNESS.
        skew: Optional. The supports' angle from the square, in degrees, up to 60. Default: 0.
        cross_frames: Optional. yes if rigid cross-frames join the girders, which may load an exterior one more.
        kerb: Optional. de: how far the kerb's face lies outside the outer girder's web. Default: that of a
            centred roadway.
    """

def xb_allowable_moment(
    outline: Cells,
    bars: Cells,
    concrete: Value,
    steel: Value,
    ratio: Value | None = None,
) -> Table:
    """The moments at which a cracked section first reaches an allowable stress, with no axial force.

    Columns: `name, value`. Rows: `sagging` and `hogging`, as sizes. Then `sagging governs` (`concrete` or `steel`),
    `sagging neutral axis` (from the compressed face) and `sagging inertia` (cracked), and the same three for hogging.

    Args:
        outline: Rows of width, depth, [width at its bottom], from the top down. Each depth is that layer's own. A
            box's webs are one layer, as wide as their sum.
        bars: Rows of area, depth from the top; or 0 for no bars.
        concrete: The concrete's allowable compression, in force per the outline's length².
        steel: The bars' allowable stress, in the same unit.
        ratio: Optional. The modular ratio n = Es/Ec. Default 15.
    """

def xb_allowable_stresses(
    level: str,
    concrete: Value,
    steel: Value,
    units: str,
) -> Table:
    """The allowable stresses of reinforced concrete in bending, for allowable stress rating.

    Rows: `concrete` and `steel`, in the units' force per length²; `confirmed`; and `concrete grade` and `steel grade`,
    the strengths of the table's rows that were used. A strength between two rows takes the weaker.

    Args:
        level: inventory or operating. Legal and permit levels count as operating.
        concrete: Its strength f'c, in the units' force per length².
        steel: The reinforcement's yield strength, in the units' force per length².
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
    """

def xb_arch(
    span: Value,
    rise: Value,
    shape: Cells | None = None,
    hinges: Value | None = None,
    ei: Value | None = None,
    ea: Value | None = None,
    inertia: Value | None = None,
    crown: Value | None = None,
) -> Table:
    """A three-hinged, two-hinged or fixed arch, as a structure table.

    The supports are `A` and `B`, and the crown is `C`. The thrust is the reaction `H` at `A`. M, V and N are those
    of the true curved axis. A typed axis is straight between its points, and its springings may be at different
    levels; its span and rise must agree with the points, or be 0.

    Args:
        span: The horizontal distance between the springings.
        rise: The height of the crown above the line between the springings.
        shape: Optional. parabola (default), circle, or rows of x, y along the axis.
        hinges: Optional. three (default), two, or fixed for none. 0 is not fixed.
        ei: Optional. Bending stiffness at the crown, for deflections.
        ea: Optional. Axial stiffness. Without it the rib does not shorten.
        inertia: Optional. constant, or secant for I = Ic/cos φ. Default: secant for a parabola, constant
            otherwise.
        crown: Optional. The x of the crown of a typed axis. Default: its highest point.
    """

def xb_arch_areas(
    structure: Cells,
    ring: Cells,
    effect: Value,
    x: Cells | None = None,
) -> Table:
    """The areas and the load-dividing points of an arch's influence lines, for many sections.

    Columns: `x, positive, negative, divide1, divide2`. A line changes sign at its dividing points; those that it
    lacks are blank. A line of a fixed arch that has more adds `divide3` and so on.

    Args:
        structure: An arch: a table from XB_ARCH, or typed.
        ring: A table from XB_RING; or one number, the thickness of a plain ring of unit width.
        effect: H (thrust), M-upper or M-lower (the moment about that kern point), V, M or N.
        x: Optional. The x of each section. Default: the tenth points of each half.
    """

def xb_arch_envelope(
    structure: Cells,
    ring: Cells,
    moving: Cells,
    effect: Value,
    dead: Cells | None = None,
    x: Cells | None = None,
) -> Table:
    """The exact extremes of an arch's thrust, kern moments or shear under a moving load, with any dead load added.

    Columns: `x, min, max`. Axles act as point loads, with no spread through the fill.

    Args:
        structure: An arch: a table from XB_ARCH, or typed.
        ring: A table from XB_RING; or one number, the thickness of a plain ring of unit width.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: H (thrust), M-upper or M-lower (the moment about that kern point), V, M or N.
        dead: Optional. Fixed loads to add; each case takes the worse of its two factors. Rows of kind, value, at,
            to, value at the end; or one number, a uniform load on the whole deck.
        x: Optional. The x of each section. Default: the tenth points of each half.
    """

def xb_arch_influence(
    structure: Cells,
    ring: Cells,
    at: Value,
    x: Cells | None = None,
) -> Table:
    """The influence lines of an arch's thrust, and of both kern moments and the shear at a section.

    Columns: `x, H, M_upper, M_lower, V`. The moment about the upper kern point gives the stress at the intrados,
    and that about the lower one the stress at the extrados. Whole lines list both sides of a jump.

    Args:
        structure: An arch: a table from XB_ARCH, or typed.
        ring: A table from XB_RING; or one number, the thickness of a plain ring of unit width.
        at: The x of the section.
        x: Optional. Where the unit load stands. Leave it out for the whole lines.
    """

def xb_bar_forces(
    structure: Cells,
    loads: Cells,
) -> Table:
    """The axial force in each bar, tension positive.

    Columns: `bar, N`. Beams are not listed, as their N can vary: see XB_MEMBER_FORCES.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_beam(
    spans: Cells,
    hinges: Cells | None = None,
    ei: Cells | None = None,
    supports: Cells | None = None,
    cross_beams: Cells | None = None,
    haunches: Cells | None = None,
) -> Table:
    """A simple, overhanging, Gerber or continuous beam, as a structure table.

    The span ends are `A`, `B`, … from x = 0, hinges `H1`, `H2`, …, cross-beams `X1`, `X2`, … and the ends of haunches
    `T1`, `T2`, …. Where there are cross-beams, both ends of the beam count as cross-beams too. A haunch lies within
    one span, and runs out at that span's `ei`. A `panel` load goes on all these nodes unless there are cross-beams.

    Args:
        spans: The span, or the spans from left to right.
        hinges: Optional. The x of each hinge.
        ei: Optional. Bending stiffness: one, or one for each span.
        supports: Optional. For each span end: pin, roller, fixed, guided, free, or a vertical spring's stiffness.
            Default: a pin, then rollers.
        cross_beams: Optional. The x of each cross-beam, if loads reach the beam only through them.
        haunches: Optional. Rows of: x of the deep end, x where it runs out, EI at the deep end, straight or
            parabola.
    """

def xb_bridge_types(
    span: Value,
    units: str,
    traffic: Value | None = None,
) -> Table:
    """The types of steel bridge, the spans for which Troya recommends each, and whether this span is among them.

    Columns: `type, from, to, suits`. A bound that the text does not set is blank; `suits` is `yes` or `no`.

    Args:
        span: The span.
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        traffic: Optional. road (default) or railway.
    """

def xb_buckling(
    structure: Cells,
    loads: Cells,
) -> float:
    """The least factor on the loads at which the structure buckles elastically in its plane.

    Every stiffness is needed. The loads keep their directions, and the shape is perfect and does not deform first,
    so a real structure fails sooner. A bar cannot bow between its ends: to check one, make it a beam released at both.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_capacity_factor(
    condition: str,
    system: Value | None = None,
) -> Table:
    """LRFR's condition and system factors, which multiply a design resistance at the strength limit state.

    Rows: `condition`; `system`; `bending and axial`, their product but at least 0.85; `shear`, which takes no system
    factor; and `confirmed`. XB_PRESETS("system") says which bridges each word is for.

    Args:
        condition: good, fair or poor.
        system: Optional. welded, riveted or eyebars (in a two-girder, truss or arch bridge); three girders, four
            girders, floor beams, stringers; or a number. Default: other, which is 1.
    """

def xb_chord_lines(
    structure: Cells,
    bars: Cells | None = None,
) -> Table:
    """Each chord's moment influence line: a triangle, cut off where its centre lies between two deck nodes.

    Columns: `bar, centre, x, peak, x1, y1, x2, y2, area, arm`. The triangle has its `peak` at the moment centre's x.
    The line joins 0 at each support to y1 and y2, at the ends of the deck panel that the section crosses. Divide by
    `arm` for the bar's force. For a simply supported, determinate truss.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        bars: Optional. A bar ("U1-L2"), or a range of them. Default: every bar.
    """

def xb_chord_loads(
    structure: Cells,
    load: Value,
    share: Value | None = None,
    end_loads: str | None = None,
) -> Table:
    """A truss's dead load, split between its two chords, as a table of loads on the nodes.

    Each node takes the load on half the length to its neighbours. The nodes must be named as XB_TRUSS names them.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        load: A uniform load, per length of span.
        share: Optional. The part, from 0 to 1, on the chord that does not carry the deck. Default 0.
        end_loads: Optional. yes (default), or no to leave out the loads over the supports.
    """

def xb_concrete_stress(
    axial: Value,
    moment: Value,
    width: Value,
    depth: Value,
    steel_bottom: Value,
    steel_top: Value,
    cover: Value,
    ratio: Value | None = None,
    method: Value | None = None,
    allowable: Value | None = None,
    greatest_tension: Value | None = None,
) -> float:
    """The stress at the most compressed concrete fibre: negative, or 0 if the section is cracked right through.

    Args:
        axial: The axial force N: tension positive, compression negative.
        moment: The moment about mid-depth: positive when it stretches the bottom.
        width: The width b. Use one unit of length throughout, in the moment too.
        depth: The whole depth h.
        steel_bottom: The area of the bottom steel: 0 for none.
        steel_top: The area of the top steel: 0 for none.
        cover: From each face to the centre of its bars.
        ratio: Optional. The modular ratio n = Es/Ec. Default 15.
        method: Optional. cracked (default), uncracked, approximate, lever-arm or lever-arm-third.
        allowable: Optional. The concrete's allowable compression, positive: uncracked gives way to cracked past a
            fifth of it in tension. That rule was meant for about 4 MPa (40 kg/cm², 0.6 ksi). Above that, give
            greatest_tension too.
        greatest_tension: Optional. The most tension that the concrete may take: past it, uncracked gives way to
            cracked. The workbooks take 1 MPa (10.2 kg/cm², 0.145 ksi). Give it in the units of the results.
            Default: no such limit.
    """

def xb_counters(
    structure: Cells,
    moving: Cells,
    dead: Cells | None = None,
) -> Table:
    """The counter-diagonals that a Pratt or Howe truss needs, and every bar's least and greatest force with them.

    Columns: `bar, min, max, counter, length, N`. A diagonal between two posts is taken to work only in tension if it
    falls toward mid-span, and only in compression if it rises. Where it would reverse, its row names the counter,
    with its length and greatest force. An acting counter changes the forces in its panel's posts and chords:
    `min` and `max` allow for that.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        dead: Optional. Fixed loads to add; each case takes the worse of its two factors. Rows of kind, value, at,
            to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_cremona(
    structure: Cells,
    loads: Cells,
) -> Table:
    """Cremona's force diagram: each bar's line, between the points of its two fields in Bow's notation.

    Columns: `bar, from, to, x1, y1, x2, y2, N`. The fields are read clockwise about the bar's first node, so the line
    from 1 to 2 is the bar's force on that node. The truss must be determinate, with no bars that cross, and with
    its loads and supports on its outline. The outer fields are lettered clockwise from the right-hand support, and
    then the inner ones from left to right.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_cremona_fields(
    structure: Cells,
    loads: Cells,
) -> Table:
    """The lettered fields of Cremona's diagram: each one's point there, and where to write its letter on the truss.

    Columns: `field, x, y, truss_x, truss_y, label`. Where points are too close to be lettered apart, the first
    one's `label` has all their letters, and the others' are blank.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_critical(
    structure: Cells,
    moving: Cells,
    effect: str,
    dead: Cells | None = None,
    at: Cells | None = None,
) -> Table:
    """Where the moving load stands for the greatest and the least value, and the effects that go with them.

    With no `at`, the worst anywhere: along the deck and every beam, or of all bars or supports.
    Rows `max` and `min`, for each place in turn. Columns: `extreme, value, at, lead axle, direction`; the coincident
    `M, V, V-left, N`
    (at a support `R, H, MR`); `alternative`; `gap`, the first variable one; and `side`, which is `left` where
    the value is just left of `at`. Where no axle adds to the effect, `lead axle` and `direction` are blank.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        dead: Optional. Fixed loads to add; each case takes the worse of its two factors. Rows of kind, value, at,
            to, value at the end; or one number, a uniform load on the whole deck.
        at: Optional. An x along the deck, a member or a node, or a range of them. Leave it out for the worst
            anywhere.
    """

def xb_critical_loads(
    structure: Cells,
    moving: Cells,
    effect: str,
    extreme: str,
    dead: Cells | None = None,
    at: Value | None = None,
) -> Table:
    """The moving load in its governing position, as a table of fixed loads for XB_EFFECT or XB_REACTIONS.

    The dead load only helps to find the worst place, and is not listed. An axle that counts from one side of a
    jump stands about a hundred-millionth of the structure's size to that side. Where no position adds to the
    effect, the table is `uniform, 0`.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        extreme: max or min.
        dead: Optional. Fixed loads to add; each case takes the worse of its two factors. Rows of kind, value, at,
            to, value at the end; or one number, a uniform load on the whole deck.
        at: Optional. An x along the deck, a member or a node. Leave it out for the worst anywhere.
    """

def xb_cross_split(
    structure: Cells,
    loads: Cells,
) -> Table:
    """A truss with crossed diagonals as half a Pratt and half a Howe, beside the elastic answer.

    Columns: `bar, pratt, howe, N, elastic`. Each simple truss takes half of every load, and `N` is their sum.
    `elastic` is the force that XB_BAR_FORCES gives, with each bar's EA; all are alike if none is given.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_crown_thickness(
    radius: Value,
    fill_depth: Value,
    fill_weight: Value,
    live: Value,
    allowable: Value,
    unit_weight: Value,
    paving: Value | None = None,
) -> float:
    """Melan's least thickness at the crown of an arch: (γ₁·U + p)·ρ / (σ − γ·ρ).

    Args:
        radius: The axis's radius of curvature at the crown: l²/(8f) for a parabola.
        fill_depth: The depth of fill over the crown.
        fill_weight: The weight of a unit volume of the fill.
        live: The live load on a unit area, over the whole span.
        allowable: The allowable compression, in the units of the loads: t/m², not kg/cm².
        unit_weight: The weight of a unit volume of the ring.
        paving: Optional. The weight of a unit area of paving.
    """

def xb_culmann(
    structure: Cells,
    loads: Cells,
    bars: Cells | None = None,
) -> Table:
    """Bar forces by Culmann's method: the resultant left of a section, resolved along the bars that are cut.

    Columns: `bar, cut, H, V, x, N, H_rest, V_rest`. The resultant is H to the right and V up; it crosses the level
    of the first support at x, which is blank if V is 0. It is held by the bar's N and by `H_rest, V_rest`, the force
    along Culmann's auxiliary line, which the other cut bars share. The sections are those of XB_RITTER.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
        bars: Optional. A bar ("U1-L2"), or a range of them. Default: every bar.
    """

def xb_dead_load(
    formula: str,
    span: Value,
    units: str,
    width: Value | None = None,
    a: Value | None = None,
    b: Value | None = None,
) -> float:
    """A first estimate of a steel bridge's weight per length, for all its trusses together.

    Schuebler's are 42·l + 3600 kg/m for a paved road (steel alone, 42·l + 900) and 28·l + 1300 for a timber one
    (28·l + 600), in proportion to the width. Merriman and Jacoby's is 140 + 12·b + 0.2·b·l − 0.4·l in lb/ft. The
    railway formula is for one track, of any width. All come from riveted bridges of about 1900.

    Args:
        formula: Schuebler's paved or timber (paved-steel, timber-steel: steel alone), merriman or railway.
        span: The span.
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        width: Optional. A road bridge's whole width. For Schuebler's formulas the default is 7.5 m.
        a: Optional. Railway: a of a·l + b, always in kg/m²: 30 to 35. Default 32.5.
        b: Optional. Railway: b of a·l + b, always in kg/m: 500 to 800. Default 650.
    """

def xb_diagonal_force(
    shear: Value,
    angle: Value,
) -> float:
    """The force Q/sin α in a diagonal of a braced arch whose chords are about parallel.

    It is a tension under a positive shear if the diagonal runs from the top chord on the left to the bottom chord
    on the right. For a diagonal that leans the other way, change the sign.

    Args:
        shear: The arch's shear Q at the panel.
        angle: α: the angle between the diagonal and the chord, in degrees.
    """

def xb_displacements(
    structure: Cells,
    effect: str,
    at: Value,
    x: Cells | None = None,
) -> Table:
    """The vertical and horizontal displacement diagrams of the deck, with one force released.

    Columns: `x, y, vertical, horizontal, plate`, up and to the right, for the motion in which the released force
    does unit work. By virtual work `vertical` is then XB_INFLUENCE, and `horizontal` is minus XB_INFLUENCE_H.
    The whole diagram lists both sides of a jump; a given x is just right of one.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member or a node.
        x: Optional. Points of the deck. Leave it out for the whole diagram.
    """

def xb_edge_stresses(
    structure: Cells,
    ring: Cells,
    moving: Cells,
    dead: Cells | None = None,
    x: Cells | None = None,
) -> Table:
    """The extreme stresses at an arch's extrados (top) and intrados (bottom), from the kern moments.

    Columns: `x, top_min, top_max, bottom_min, bottom_max, Z_top, Z_bottom, steel_top, steel_bottom`. The concrete's
    stresses are those of the uncracked section, tension positive. Z is the whole tension at a face, and the
    steel's stress is Z over its area: blank where there is tension and no steel.

    Args:
        structure: An arch: a table from XB_ARCH, or typed.
        ring: A table from XB_RING; or one number, the thickness of a plain ring of unit width.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        dead: Optional. Fixed loads to add; each case takes the worse of its two factors. Rows of kind, value, at,
            to, value at the end; or one number, a uniform load on the whole deck.
        x: Optional. The x of each section. Default: the tenth points of each half.
    """

@overload
def xb_effect(
    structure: Cells,
    loads: Cells,
    effect: str,
    at: Value,
) -> float:
    """A moment, shear, axial force, deflection or reaction under fixed loads.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
    """

@overload
def xb_effect(
    structure: Cells,
    loads: Cells,
    effect: str,
    at: Cells,
) -> TableOfPlaces:
    """A moment, shear, axial force, deflection or reaction under fixed loads.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
    """

def xb_emergency_posting(
    ev2_factor: Value,
    ev3_factor: Value,
    units: str,
) -> Table:
    """The limits to post for emergency vehicles, in the units' force.

    Rows: `single axle`, `tandem`, `gross`, `confirmed`, and `needed`, which is `no` where both factors are 1 or more.

    Args:
        ev2_factor: The rating factor of EV2.
        ev3_factor: The rating factor of EV3.
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
    """

def xb_envelope(
    structure: Cells,
    moving: Cells,
    effect: str,
    dead: Cells | None = None,
    at: Cells | None = None,
    by_member: str | None = None,
) -> Table:
    """The least and greatest values of an effect at many places, with any dead load added.

    Columns: `at, min, max`. With no `at`, N is for every bar and a reaction for every support. Other effects are
    at the deck's nodes, its concentrated dead loads and the tenth points of its spans; a point where the effect can
    jump comes twice, left side first. The true peak may lie between two of these stations: XB_CRITICAL finds it.

    With `by_member`, a row is a whole member: each one named in `at`, or else every one. Its N, V or M is searched
    for between its ends too, and has the signs of XB_MEMBER_FORCES.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        dead: Optional. Fixed loads to add; each case takes the worse of its two factors. Rows of kind, value, at,
            to, value at the end; or one number, a uniform load on the whole deck.
        at: Optional. An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
        by_member: Optional. yes for the extremes anywhere along each member. Default: no.
    """

def xb_fit(
    table: Cells,
    rows: Value,
    columns: Value,
    skip: Value | None = None,
) -> Table:
    """A table padded with blanks to a fixed size, for an array formula whose result changes size.

    Without it the spare cells show #N/A. A table that does not fit is refused, never cut short.

    Args:
        table: Any table.
        rows: The number of rows to fill.
        columns: The number of columns to fill.
        skip: Optional. The number of rows to drop from the top: 1 drops a header.
    """

def xb_force_polygon(
    structure: Cells,
    loads: Cells,
) -> Table:
    """The closed polygon of a truss's loads and reactions, in clockwise order, on which Cremona's diagram is built.

    Columns: `node, kind, from, to, x1, y1, x2, y2, H, V, node_x, node_y, mark_x, mark_y`. `kind` is `load` or
    `reaction`; H is to the right and V is up for both. To draw the force on the truss, join its node to its mark.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_funicular(
    structure: Cells,
    loads: Cells,
    pole: Value,
    offset: Value | None = None,
) -> Table:
    """The force polygon and the funicular polygon of a simply supported truss under vertical loads.

    A row for the vertical through each node: `x, load, level, pole_level, y, closing, ordinate, M, V`. The load line
    runs down from 0 to `level` after that load, and a ray joins it to the pole at (pole, `pole_level`). The polygon is
    at `y` and its closing line at `closing`; M is pole·ordinate, and V is just right of x. With the truss's height
    for the pole distance, the ordinates are the chord forces.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
        pole: The pole distance, as a force.
        offset: Optional. The pole's height, as a force, above where the closing line is level. Default 0.
    """

def xb_funicular_arch(
    span: Value,
    rise: Value,
    ring: Cells,
    unit_weight: Value,
    fill_depth: Value | None = None,
    fill_weight: Value | None = None,
    paving: Value | None = None,
) -> Table:
    """A three-hinged arch whose axis follows the line of pressure of its own dead load, as a structure table.

    The loads are those of XB_VOUSSOIRS, and cause no moment at the twentieth points of the span. To shape the
    axis for part of the live load too, add that to `paving`.

    Args:
        span: The distance between the springing hinges.
        rise: The height of the crown hinge above them.
        ring: A table from XB_RING; or one number, the thickness of a plain ring of unit width.
        unit_weight: The weight of a unit volume of the ring.
        fill_depth: Optional. The depth of fill over the crown.
        fill_weight: Optional. The weight of a unit volume of the fill.
        paving: Optional. The weight of a unit area of paving.
    """

def xb_geometric_method(
    structure: Cells,
    loads: Cells,
    x: Cells | None = None,
) -> Table:
    """M and N in a three-hinged arch, from the funicular polygon through its hinges: M = H·(z − y).

    Columns: `x, y, z, H, Q, M, N`. y is the height of the axis and z that of the polygon. H and Q are the
    horizontal and upward parts of the polygon's ray, and N is its projection on the axis, tension positive.

    Args:
        structure: An arch: a table from XB_ARCH, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
        x: Optional. The x of each section. Default: the tenth points of each half.
    """

def xb_get(
    table: Cells,
    row: Value,
    column: Value | None = None,
) -> float | str:
    """One value of a result table, by name or by number.

    Where the rows are labelled by numbers, as in an envelope, `"x=20"` is the row labelled 20 and `"#3"` is the
    third row. A bare number is taken only where it can mean just one row.

    Args:
        table: A result table, with its header row.
        row: The name in the first column, or a number: 1 is under the header.
        column: Optional. A heading, or a number: 1 is the first. Not needed with two columns.
    """

def xb_girder_line(
    girders: Cells,
    girder: Value,
    method: Value,
    kerbs: Cells | None = None,
) -> Table:
    """A girder's transverse influence line: its share of a unit load that stands at y across the deck.

    Columns: `y, share`, at each girder and kerb. The line is straight between them.

    Args:
        girders: The y of every girder across the deck. Two trusses are two girders.
        girder: Which girder, counted from 1 at the least y.
        method: lever (the deck is hinged over the girders) or Courbon (it is rigid, on equal girders).
        kerbs: Optional. The y of the two kerbs' faces.
    """

def xb_girder_share(
    girders: Cells,
    kerbs: Cells,
    girder: Value,
    method: Value,
    units: str,
    presence: Value | None = None,
) -> Table:
    """How many lanes of AASHTO's trucks a girder carries, with lanes and wheels exactly at their worst.

    Rows of `name, value`. `share` governs, with its `loaded lanes` and their `presence` factor: give it to
    XB_VEHICLE as the factor. `one lane` and `more lanes` include their presence factors, and `one truck` has none.
    `lanes` counts the design lanes; with only one, `more lanes` is blank. `confirmed` is `one source` or
    `two sources`, and `note` warns of a single lane so wide that two trucks can pass. Kip units take the code's US
    widths, and the others its SI ones.

    Args:
        girders: The y of every girder across the deck. Two trusses are two girders.
        kerbs: The y of the two kerbs' faces.
        girder: Which girder, counted from 1 at the least y.
        method: lever (the deck is hinged over the girders) or Courbon (it is rigid, on equal girders).
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        presence: Optional. The factors for several loaded lanes: LRFD (default), standard (the Standard
            Specifications') or none.
    """

def xb_girder_stiffness(
    ratio: Value,
    inertia: Value,
    area: Value,
    eccentricity: Value,
) -> float:
    """AASHTO's longitudinal stiffness of a girder, Kg = n·(I + A·eg²), in the unit of length that it is given.

    Args:
        ratio: n: the girder's modulus of elasticity over the slab's.
        inertia: I of the girder alone, without the slab.
        area: A of the girder alone.
        eccentricity: eg: from the girder's centroid to the slab's.
    """

def xb_girder_wheels(
    girders: Cells,
    kerbs: Cells,
    girder: Value,
    method: Value,
    units: str,
    presence: Value | None = None,
) -> Table:
    """Where the wheels stand in the governing case of XB_GIRDER_SHARE.

    Columns: `lane, y, ordinate`, for each wheel from the least y. The share is the presence factor times half the
    sum of the ordinates.

    Args:
        girders: The y of every girder across the deck. Two trusses are two girders.
        kerbs: The y of the two kerbs' faces.
        girder: Which girder, counted from 1 at the least y.
        method: lever (the deck is hinged over the girders) or Courbon (it is rigid, on equal girders).
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        presence: Optional. The factors for several loaded lanes: LRFD (default), standard (the Standard
            Specifications') or none.
    """

def xb_gross(
    moving: Cells,
) -> Table:
    """The gross weight of a moving load's axles and patches, the number of its axles, and its wheelbase.

    Rows: `weight`, with any impact and factor that the table holds; `axles`; and `wheelbase`, at the shortest gaps.
    Lane, trailing and point loads are left out. Of several alternatives, the heaviest is given.

    Args:
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
    """

def xb_impact(
    rule: str,
    units: str,
    spans: Cells | None = None,
) -> Table:
    """A code's impact, as the fraction that XB_VEHICLE takes.

    Rows: `impact`; `length`, the L that the formula was given; `formula`; and `confirmed`. Of several spans,
    `standard` (50/(L + 125)) takes the shortest, `Phi2` and `Phi3` their determinant length, and `TB-450` their mean.

    Args:
        rule: LRFD, LRFD fatigue, LRFD joints, LRFR, standard, Phi2, Phi3 or TB-450.
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        spans: Optional. The span, or each span of a continuous beam. The LRFD rules need none.
    """

@overload
def xb_influence(
    structure: Cells,
    effect: str,
    at: Value,
    x: Value,
) -> float:
    """The influence ordinate for a downward unit load at x; without x, the whole line, ready to chart.

    Where the line jumps, the ordinate is that of a load just to the right. The table has `x` and a column for
    each `at`, and lists both sides of a jump. With no `at`, N is for every bar and a reaction for every support.
    Two ranges of one shape pair off; a row against a column gives every pair.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: Optional. An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
        x: Optional. Where the unit load stands: an x or a deck node. Leave it out for the whole line.
    """

@overload
def xb_influence(
    structure: Cells,
    effect: str,
    at: Cells | None = None,
    x: Cells | None = None,
) -> TableOfPlaces:
    """The influence ordinate for a downward unit load at x; without x, the whole line, ready to chart.

    Where the line jumps, the ordinate is that of a load just to the right. The table has `x` and a column for
    each `at`, and lists both sides of a jump. With no `at`, N is for every bar and a reaction for every support.
    Two ranges of one shape pair off; a row against a column gives every pair.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: Optional. An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
        x: Optional. Where the unit load stands: an x or a deck node. Leave it out for the whole line.
    """

@overload
def xb_influence_area(
    structure: Cells,
    effect: str,
    at: Value,
    part: str | None = None,
) -> float:
    """The exact area under an influence line: the effect of a unit uniform load. A negative area is negative.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
        part: Optional. net (default), positive or negative.
    """

@overload
def xb_influence_area(
    structure: Cells,
    effect: str,
    at: Cells,
    part: str | None = None,
) -> TableOfPlaces:
    """The exact area under an influence line: the effect of a unit uniform load. A negative area is negative.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
        part: Optional. net (default), positive or negative.
    """

@overload
def xb_influence_h(
    structure: Cells,
    effect: str,
    at: Value,
    x: Value,
) -> float:
    """As XB_INFLUENCE, for a unit load that acts to the right, at the level of the deck.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: Optional. An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
        x: Optional. Where the unit load stands: an x or a deck node. Leave it out for the whole line.
    """

@overload
def xb_influence_h(
    structure: Cells,
    effect: str,
    at: Cells | None = None,
    x: Cells | None = None,
) -> TableOfPlaces:
    """As XB_INFLUENCE, for a unit load that acts to the right, at the level of the deck.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: Optional. An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
        x: Optional. Where the unit load stands: an x or a deck node. Leave it out for the whole line.
    """

def xb_influence_sum(
    structure: Cells,
    loads: Cells,
    effect: str,
    at: Value,
) -> Table:
    """An effect written out load by load: P·η for a force, and p·A for a uniform load.

    Columns: `kind, value, at, to, influence, effect`. `influence` is the effect of the same load at unit size:
    an ordinate, an area, or for a panel load a sum of ordinates. The `value` of a linear load is its peak.
    The last column adds up to XB_EFFECT.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member or a node.
    """

def xb_interaction(
    outline: Cells,
    bars: Cells,
    concrete: Value,
    steel: Value,
    code: Value,
    units: str,
    points: Value | None = None,
) -> Table:
    """The design N–M diagram of a reinforced-concrete section, from its greatest tension to its greatest
    compression.

    Columns: `axial` (tension positive; one row is at 0), `sagging` and `hogging` as XB_MOMENT_RESISTANCE gives them,
    and `confirmed`. The section carries a moment M about mid-depth if −hogging ≤ M ≤ sagging.

    Args:
        outline: Rows of width, depth, [width at its bottom], from the top down. Each depth is that layer's own. A
            box's webs are one layer, as wide as their sum.
        bars: Rows of area, depth from the top; or 0 for no bars.
        concrete: The concrete's characteristic strength, f′c or fck, in the units' force per length²: kN/m² for
            kN-m, MPa for N-mm, ksi for kip-in.
        steel: The bars' characteristic yield strength, in the same unit.
        code: AASHTO or EC2.
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        points: Optional. How many rows, 3 or more. Default 41.
    """

def xb_least_rating(
    structure: Cells,
    moving: Cells,
    effect: str,
    dead: Cells,
    resistance: Cells,
) -> Table:
    """The one row of XB_RATING that governs: the least factor anywhere, its place, and where the moving load stands.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        dead: The dead loads with their factors, in cases such as "case, DC, 1.25, 0.9"; or 0 for none.
        resistance: One number for both signs; or rows "from, to, positive, negative" along the deck, and "member,
            , positive, negative". All are sizes, with their factors.
    """

def xb_lm1_girder(
    girders: Cells,
    kerbs: Cells,
    girder: Value,
    method: Value,
    units: str,
    factor: Value | None = None,
    alphas: Cells | None = None,
) -> Table:
    """What one girder carries of the Eurocode's LM1 on the whole carriageway, as a moving-load table.

    It has two axles and a lane load, from the notional lanes and the remaining area, loaded only where they press
    the girder down. The tandems and the uniform load each take their own worst layout of lanes. That is exact where
    the two are the same, as for an outer girder or by Courbon, and otherwise a safe bound. XB_LM1_LANES shows which.

    Args:
        girders: The y of every girder across the deck. Two trusses are two girders.
        kerbs: The y of the two kerbs' faces.
        girder: Which girder, counted from 1 at the least y.
        method: lever (the deck is hinged over the girders) or Courbon (it is rigid, on equal girders).
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        factor: Optional. Multiplies the whole load, as a partial factor does.
        alphas: Optional. Six adjustment factors: αQ1, αQ2, αQ3, αq1, αqi (other lanes), αqr. Default: all 1.
    """

def xb_lm1_lanes(
    girders: Cells,
    kerbs: Cells,
    girder: Value,
    method: Value,
    units: str,
    alphas: Cells | None = None,
) -> Table:
    """Where LM1's lanes lie for XB_LM1_GIRDER, and what the girder takes from each.

    Columns: `lane, from, to, axle, uniform`. The last two add up to XB_LM1_GIRDER's axle and lane load. Whatever
    lies outside the lanes that matter is `remaining`. If no one layout is the worst for both loads, the tandems'
    lanes come first, with `uniform` blank, and then those of the uniform load, with `axle` blank.

    Args:
        girders: The y of every girder across the deck. Two trusses are two girders.
        kerbs: The y of the two kerbs' faces.
        girder: Which girder, counted from 1 at the least y.
        method: lever (the deck is hinged over the girders) or Courbon (it is rigid, on equal girders).
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        alphas: Optional. Six adjustment factors: αQ1, αQ2, αQ3, αq1, αqi (other lanes), αqr. Default: all 1.
    """

def xb_load_factors(
    method: str,
    level: str,
    adtt: Value | None = None,
    truck: Cells | None = None,
    units: str | None = None,
) -> Table:
    """The factors on dead and live load, for a method and one of its levels.

    Rows: `DC`, `DC relieving`, `DW`, `DW relieving`, `live`; `confirmed`, of the adverse and live factors; and
    `relieving confirmed`. DC is the structure, and DW the wearing surface.

    The levels of rating are inventory, operating, legal, special hauling, emergency, routine permit, escorted permit,
    single trip permit and multiple trip permit. LFR and ASR take all but the first at the operating level. AASHTO has
    Strength I, II, III and V, Service I to III, Fatigue I and II, and old Fatigue. EN 1990 has road, rail, SW/2 and
    pedestrian.

    Args:
        method: LRFR, LRFR before 2013, LFR or ASR; or for design, AASHTO or EN 1990.
        level: Such as inventory, operating, legal, emergency, routine permit; Strength I, Service II; road, rail.
        adtt: Optional. Trucks a day in one direction. Default: unknown, which counts as the heaviest.
        truck: Optional. For a routine permit: its axles, without impact or any factor.
        units: Optional. The truck's, such as kip-ft or kN-m.
    """

@overload
def xb_max(
    structure: Cells,
    moving: Cells,
    effect: str,
    at: Value,
    dead: Cells | None = None,
) -> float:
    """The exact greatest value of an effect under a moving load, with any dead load added.

    A train runs both ways, and may be partly or wholly off the deck. A lane load covers the adverse parts only.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
        dead: Optional. Fixed loads to add; each case takes the worse of its two factors. Rows of kind, value, at,
            to, value at the end; or one number, a uniform load on the whole deck.
    """

@overload
def xb_max(
    structure: Cells,
    moving: Cells,
    effect: str,
    at: Cells,
    dead: Cells | None = None,
) -> TableOfPlaces:
    """The exact greatest value of an effect under a moving load, with any dead load added.

    A train runs both ways, and may be partly or wholly off the deck. A lane load covers the adverse parts only.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
        dead: Optional. Fixed loads to add; each case takes the worse of its two factors. Rows of kind, value, at,
            to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_mechanism(
    structure: Cells,
    effect: str,
    at: Value,
) -> Table:
    """Every member of the released mechanism, with the displacements of its ends, ready to draw.

    Columns: `member, plate, x1, y1, x2, y2, u1, v1, u2, v2`; u is to the right and v up, to the scale of
    XB_DISPLACEMENTS. A cut member has a row for each part, a curved one several, and a released bar none.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member or a node.
    """

def xb_member_diagram(
    structure: Cells,
    loads: Cells,
    member: Cells | None = None,
    parts: Value | None = None,
) -> Table:
    """N, V, M and the deflections along a member, ready to chart.

    Columns: `member, s, x, y, N, V, M, D, DX`, where s runs along the chord from the member's first node. Forces have
    the signs of XB_MEMBER_FORCES. A concentrated load adds two rows, one for each side of it. D (downward) and DX (to
    the right) are blank unless every stiffness is given.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
        member: Optional. A member ("A-B"), or a range of them. Default: every one.
        parts: Optional. The number of equal parts of each member. Default 20.
    """

def xb_member_forces(
    structure: Cells,
    loads: Cells,
) -> Table:
    """N, V and M just inside both ends of each member: N positive in tension, M positive sagging.

    Columns: `member, N1, V1, M1, N2, V2, M2`; end 1 is the member's first node. A positive M stretches the
    right-hand side, walking from end 1 to end 2, and V = dM/ds.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
    """

@overload
def xb_min(
    structure: Cells,
    moving: Cells,
    effect: str,
    at: Value,
    dead: Cells | None = None,
) -> float:
    """The exact least (most negative) value of an effect under a moving load, with any dead load added.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
        dead: Optional. Fixed loads to add; each case takes the worse of its two factors. Rows of kind, value, at,
            to, value at the end; or one number, a uniform load on the whole deck.
    """

@overload
def xb_min(
    structure: Cells,
    moving: Cells,
    effect: str,
    at: Cells,
    dead: Cells | None = None,
) -> TableOfPlaces:
    """The exact least (most negative) value of an effect under a moving load, with any dead load added.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
        dead: Optional. Fixed loads to add; each case takes the worse of its two factors. Rows of kind, value, at,
            to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_moment_resistance(
    outline: Cells,
    bars: Cells,
    concrete: Value,
    steel: Value,
    code: Value,
    units: str,
    axial: Value | None = None,
) -> Table:
    """The design moments of a reinforced-concrete section about its mid-depth, by strain compatibility.

    Columns: `name, value`. Rows: `sagging` and `hogging`, as sizes. A negative one means that under this axial force
    the section needs at least that moment of the other sign. Then `sagging nominal`, `sagging factor` (φ; 1 for EC2),
    `sagging neutral axis` (from the compressed face), `sagging steel strain` (of the farthest bars) and
    `sagging lever arm`, and the same five for hogging. Last come `confirmed`, the greatest axial `tension` and
    `compression` as sizes, and a `note`.

    Args:
        outline: Rows of width, depth, [width at its bottom], from the top down. Each depth is that layer's own. A
            box's webs are one layer, as wide as their sum.
        bars: Rows of area, depth from the top; or 0 for no bars.
        concrete: The concrete's characteristic strength, f′c or fck, in the units' force per length²: kN/m² for
            kN-m, MPa for N-mm, ksi for kip-in.
        steel: The bars' characteristic yield strength, in the same unit.
        code: AASHTO or EC2.
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        axial: Optional. The factored axial force: tension positive. Default 0.
    """

def xb_neutral_points(
    structure: Cells,
    effect: str,
    at: Value,
) -> Table:
    """The points at which an influence line changes sign, which divide the deck for a lane load.

    One column, `x`: the header alone if the line keeps its sign. A change by a jump counts, and where the line
    is zero for a stretch between two signs, both ends of the stretch are listed.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member or a node.
    """

def xb_node_displacements(
    structure: Cells,
    loads: Cells,
) -> Table:
    """How far each node moves: DX to the right, D downward, and its rotation, counter-clockwise in radians.

    Columns: `node, x, y, DX, D, rotation`. A hinge has no one rotation, so its cell is blank: ask XB_EFFECT for the
    rotation of a member's end, such as "A-B@1".

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_panel_shears(
    structure: Cells,
    lane: Value | None = None,
) -> Table:
    """Each panel's shear influence line, its neutral point, and the stepped envelope under a uniform moving load.

    Columns: `panel, x1, y1, x2, y2, l2, u, neutral, min, max`. The line joins 0 at each support to the ordinates y1
    and y2 at the panel's ends. With l₂ from the panel to the right support, the neutral point is u = d·l₂/(l − d) left
    of x2, and `max` is p·l₂²/(2(l − d)). For a simply supported truss.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        lane: Optional. A uniform moving load, per length. Without it, the areas.
    """

def xb_permit(
    truck: Cells,
    units: str,
    impact: Value | None = None,
    factor: Value | None = None,
    longest_span: Value | None = None,
    alone: str | None = None,
) -> Table:
    """A permit truck as a moving-load table, with its impact and the lane load that stands for other traffic.

    The lane load is 0.2 kip/ft, without impact. It counts for negative moment, and for every effect where the longest
    span is from 200 to 300 ft. A longer span is refused, unless the truck is `alone`: then there is no lane load.

    Args:
        truck: Its axles, without impact: rows of load, gap; or "axle" and "patch" rows.
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        impact: Optional. A fraction, such as 0.33, on the axles. Default: none.
        factor: Optional. Multiplies the whole load: the load factor times a girder's share.
        longest_span: Optional. The bridge's longest span. Without it the lane load counts for every effect.
        alone: Optional. yes if other traffic is kept off the bridge. Default: no.
    """

def xb_pick(
    table: Cells,
    columns: Cells,
    rows: Value | None = None,
) -> Table:
    """Some columns of a result table, without its header.

    Picking by heading keeps a sheet right if a function gains columns. A table with more rows than `rows` is
    refused, never cut short.

    Args:
        table: A result table, with its header row.
        columns: Headings, or numbers such as "#2", in the order wanted.
        rows: Optional. The number of rows to fill, padding with blanks. Default: all there are.
    """

def xb_poles(
    structure: Cells,
    effect: str,
    at: Value,
) -> Table:
    """The rigid plates of a determinate structure with one force released: their poles and rotations.

    Columns: `pole, state, x, y, direction, rotation, members`. Plates are numbered from the left. `O2` is the
    absolute pole of plate 2, and `O1-2` the relative pole, with the rotation of 2 relative to 1. `state` is
    `point`; `infinity` for a translation, with the pole's `direction` in degrees; or `still`. Rotations are
    counter-clockwise, for the motion in which the released force does unit work.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        at: An x along the deck, a member or a node.
    """

def xb_portal(
    span: Value,
    height: Cells,
    hinges: Value | None = None,
    ei: Value | None = None,
    leg_ei: Value | None = None,
    ea: Value | None = None,
    leg_ea: Value | None = None,
    lean: Value | None = None,
) -> Table:
    """A two-hinged, three-hinged or fixed portal frame, as a structure table.

    The feet are `A` and `D`, and the deck runs from `B`, at x = 0, to `C`. A third hinge is `H1`, at mid-span. The
    members are `A-B`, `B-C` and `C-D`, so a positive M stretches the inside. Give both `ei` and `leg_ei`; with
    neither, the deck and the legs are taken to be alike.

    Args:
        span: The length of the deck, between the heads of the legs.
        height: From the feet up to the deck: one, or one for each leg.
        hinges: Optional. two (default), three, or fixed for none. 0 is not fixed.
        ei: Optional. The deck's bending stiffness.
        leg_ei: Optional. The legs' bending stiffness.
        ea: Optional. The deck's axial stiffness. Without it the deck does not shorten.
        leg_ea: Optional. The legs' axial stiffness. Without it they do not shorten.
        lean: Optional. How far each foot stands outside the head of its leg. Default 0.
    """

def xb_posting(
    factor: Value,
    weight: Value,
    method: str | None = None,
) -> float:
    """The load to post for a legal vehicle, in the unit of its weight: W·(RF − 0.3)/0.7.

    It is the full weight, which needs no sign, where the rating factor is 1 or more. It is 0, closed to that vehicle,
    where the factor is 0.3 or less.

    Args:
        factor: The vehicle's rating factor.
        weight: The legal vehicle's gross weight, in any unit.
        method: Optional. LRFR, the default. No rule was found for LFR or ASR: they are refused.
    """

def xb_presets(
    subject: str,
) -> Table:
    """Every figure of a subject's presets, with its sources.

    Columns: `name, value, confirmed, edition, sources, note`. The figures were read in public programs and manuals:
    check them against the edition that governs your work.

    Args:
        subject: LRFR, LRFR before 2013, LFR, ASR, AASHTO, EN 1990, condition, system, impact, posting or permit.
    """

def xb_pressure_line(
    structure: Cells,
    ring: Cells,
    loads: Cells,
    x: Cells | None = None,
) -> Table:
    """The line of pressure in an arch: where the resultant crosses each joint, against the kern.

    Columns: `x, N, V, M, e, kern_lower, kern_upper, kern, centre_x, centre_y`. The eccentricity e = −M/N and the
    kern points are measured from the axis along the joint, positive towards the extrados. `kern` is `inside`,
    `edge` or `outside`. The last two columns are the centre of pressure, to draw. Where N is 0 there is none.

    Args:
        structure: An arch: a table from XB_ARCH, or typed.
        ring: A table from XB_RING; or one number, the thickness of a plain ring of unit width.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
        x: Optional. The x of each section. Default: the tenth points of each half.
    """

@overload
def xb_rankine(
    allowable: Value,
    k: Value,
    slenderness: Value,
    modulus: Value | None = None,
    safety: Value | None = None,
) -> float:
    """Rankine's allowable stress for a compressed bar: allowable / (1 + k·(L/r)²). Give the modulus to keep it
    safely below Euler's stress, which with a high allowable it may not be.

    Args:
        allowable: The allowable stress.
        k: Rankine's constant, such as 0.0001.
        slenderness: Buckling length over least radius of gyration. A range gives a range.
        modulus: Optional. Young's modulus, in the allowable's units, for Euler's load.
        safety: Optional. The factor of safety on Euler's load. Default 2.
    """

@overload
def xb_rankine(
    allowable: Value,
    k: Value,
    slenderness: Cells,
    modulus: Value | None = None,
    safety: Value | None = None,
) -> TableOfPlaces:
    """Rankine's allowable stress for a compressed bar: allowable / (1 + k·(L/r)²). Give the modulus to keep it
    safely below Euler's stress, which with a high allowable it may not be.

    Args:
        allowable: The allowable stress.
        k: Rankine's constant, such as 0.0001.
        slenderness: Buckling length over least radius of gyration. A range gives a range.
        modulus: Optional. Young's modulus, in the allowable's units, for Euler's load.
        safety: Optional. The factor of safety on Euler's load. Default 2.
    """

def xb_rating(
    structure: Cells,
    moving: Cells,
    effect: str,
    dead: Cells,
    resistance: Cells,
    at: Cells | None = None,
) -> Table:
    """The rating factor at many places, with the numbers behind it and where the moving load stands.

    Columns: `at, factor, dead, live, resistance`, whose signs make dead + factor·live = resistance; `lead axle,
    direction, alternative, gap, side`, as in XB_CRITICAL; and `extreme`, which is `max` or `min`.
    With no `at`, the rows are every bar or support, or else the deck's stations, each change of resistance and the
    ends of the other beams. The worst place of all is always among them.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        dead: The dead loads with their factors, in cases such as "case, DC, 1.25, 0.9"; or 0 for none.
        resistance: One number for both signs; or rows "from, to, positive, negative" along the deck, and "member,
            , positive, negative". All are sizes, with their factors.
        at: Optional. An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
    """

@overload
def xb_rating_factor(
    structure: Cells,
    moving: Cells,
    effect: str,
    dead: Cells,
    resistance: Cells,
    at: Value,
) -> float:
    """The rating factor: the greatest k for which dead + k·moving stays within the resistance, in both signs.

    With no `at`, it is the least anywhere: along the deck and every beam, or of all bars or supports. Put all load
    factors into `moving` and `dead`. The factor is negative where the dead load alone is too much. Where the moving
    load adds nothing, it is 1E+30, or −1E+30 if the dead load is too much there.

    Where stretches of `resistance` meet, the smaller counts. A place with none is refused: to leave it out, give
    the word `unrated` for its resistance, and its factor is then blank.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        dead: The dead loads with their factors, in cases such as "case, DC, 1.25, 0.9"; or 0 for none.
        resistance: One number for both signs; or rows "from, to, positive, negative" along the deck, and "member,
            , positive, negative". All are sizes, with their factors.
        at: Optional. An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
    """

@overload
def xb_rating_factor(
    structure: Cells,
    moving: Cells,
    effect: str,
    dead: Cells,
    resistance: Cells,
    at: Cells | None = None,
) -> TableOfPlaces:
    """The rating factor: the greatest k for which dead + k·moving stays within the resistance, in both signs.

    With no `at`, it is the least anywhere: along the deck and every beam, or of all bars or supports. Put all load
    factors into `moving` and `dead`. The factor is negative where the dead load alone is too much. Where the moving
    load adds nothing, it is 1E+30, or −1E+30 if the dead load is too much there.

    Where stretches of `resistance` meet, the smaller counts. A place with none is refused: to leave it out, give
    the word `unrated` for its resistance, and its factor is then blank.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        dead: The dead loads with their factors, in cases such as "case, DC, 1.25, 0.9"; or 0 for none.
        resistance: One number for both signs; or rows "from, to, positive, negative" along the deck, and "member,
            , positive, negative". All are sizes, with their factors.
        at: Optional. An x along the deck, a member ("U1-L2", "A-B@0.5") or a node. A range gives a range.
    """

def xb_rc_section(
    width: Value,
    depth: Value,
    steel_bottom: Value | None = None,
    steel_top: Value | None = None,
    cover: Value | None = None,
    ratio: Value | None = None,
) -> Table:
    """The ideal section of a reinforced-concrete rectangle, b·h + n·ΣAs, and its kern.

    Columns: `name, value`. Rows: `area`, `centroid` (down from the top), `inertia` (about the centroid),
    `modulus_top`, `modulus_bottom`, `kern_top` and `kern_bottom` (from the centroid, up and down), and
    `least_plain_kern`, the least radius in any direction of the kern of the rectangle without its steel.

    Args:
        width: The width b. Use one unit of length throughout, in the moment too.
        depth: The whole depth h.
        steel_bottom: Optional. The area of the bottom steel: 0 for none.
        steel_top: Optional. The area of the top steel: 0 for none.
        cover: Optional. From each face to the centre of its bars.
        ratio: Optional. The modular ratio n = Es/Ec. Default 15.
    """

def xb_rc_stress(
    axial: Value,
    moment: Value,
    width: Value,
    depth: Value,
    steel_bottom: Value,
    steel_top: Value,
    cover: Value,
    ratio: Value | None = None,
    method: Value | None = None,
    allowable: Value | None = None,
    greatest_tension: Value | None = None,
) -> Table:
    """Working stresses in a reinforced-concrete rectangle under N and M, tension positive.

    Columns: `name, value`. Rows: `concrete_top`, `concrete_bottom`, `steel_top`, `steel_bottom` (0 where there is
    no steel), `neutral_axis` (down from the top, perhaps outside the section; blank if there is none), `state` and
    `kern`. The state is `compressed` (all of it), `uncracked` (concrete tension is counted), `cracked`, `tension`
    (cracked right through) or `unloaded`. `kern` says where the force acts: `inside`, `edge` or `outside`.

    Args:
        axial: The axial force N: tension positive, compression negative.
        moment: The moment about mid-depth: positive when it stretches the bottom.
        width: The width b. Use one unit of length throughout, in the moment too.
        depth: The whole depth h.
        steel_bottom: The area of the bottom steel: 0 for none.
        steel_top: The area of the top steel: 0 for none.
        cover: From each face to the centre of its bars.
        ratio: Optional. The modular ratio n = Es/Ec. Default 15.
        method: Optional. cracked (default), uncracked, approximate, lever-arm or lever-arm-third.
        allowable: Optional. The concrete's allowable compression, positive: uncracked gives way to cracked past a
            fifth of it in tension. That rule was meant for about 4 MPa (40 kg/cm², 0.6 ksi). Above that, give
            greatest_tension too.
        greatest_tension: Optional. The most tension that the concrete may take: past it, uncracked gives way to
            cracked. The workbooks take 1 MPa (10.2 kg/cm², 0.145 ksi). Give it in the units of the results.
            Default: no such limit.
    """

def xb_reactions(
    structure: Cells,
    loads: Cells,
) -> Table:
    """Support reactions: H to the right, V up, M counter-clockwise.

    Columns: `support, H, V, M`.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_reversal(
    structure: Cells,
    moving: Cells,
    effect: str,
    dead: Cells | None = None,
) -> Table:
    """The stretches of the deck in which an effect, with any dead load, can take either sign.

    Columns: `from, to`; the header alone where there is none.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        effect: M, V or N (just right of the section), M-left, V-left, N-left; D (deflection), DX, rotation; at a
            support R, H or MR.
        dead: Optional. Fixed loads to add; each case takes the worse of its two factors. Rows of kind, value, at,
            to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_ring(
    crown: Value,
    haunch: Value | None = None,
    springing: Value | None = None,
    width: Value | None = None,
    steel_bottom: Value | None = None,
    steel_top: Value | None = None,
    cover: Value | None = None,
    ratio: Value | None = None,
) -> Table:
    """An arch's ring of concrete, as a table for the other arch functions.

    Each row is an argument's name and its value; such a table may be typed too. The thickness follows a parabola
    through the three that are given. The bottom steel is at the intrados. Areas are in the arch's unit, squared.

    Args:
        crown: The thickness at the crown, in the arch's unit of length.
        haunch: Optional. The thickness halfway to a springing. Default: the mean.
        springing: Optional. The thickness at the springings. Default: the crown's.
        width: Optional. The width of the strip of arch that is calculated. Default 1.
        steel_bottom: Optional. The area of the bottom steel: 0 for none.
        steel_top: Optional. The area of the top steel: 0 for none.
        cover: Optional. From each face to the centre of its bars.
        ratio: Optional. The modular ratio n = Es/Ec. Default 15.
    """

def xb_ring_sections(
    structure: Cells,
    ring: Cells,
    x: Cells | None = None,
) -> Table:
    """The axis and the ideal sections of an arch's ring.

    Columns: `x, y, angle, radius, thickness, area, inertia, modulus_top, modulus_bottom, kern_lower, kern_upper`.
    The angle is the axis's slope in degrees, and the radius is blank where it is straight. The two kern points are
    measured from the axis along the joint, positive towards the extrados.

    Args:
        structure: An arch: a table from XB_ARCH, or typed.
        ring: A table from XB_RING; or one number, the thickness of a plain ring of unit width.
        x: Optional. The x of each section. Default: the tenth points of each half.
    """

def xb_ritter(
    structure: Cells,
    loads: Cells,
    bars: Cells | None = None,
) -> Table:
    """Bar forces by Ritter's sections: the cut, its moment centre, the lever arm or the secant, and the force.

    Columns: `bar, cut, centre, x, y, M, arm, V, secant, N, known`. `cut` lists the other bars that are cut. They meet
    at x, y (the node `centre`, if there is one), and N = M/arm, where M is the clockwise moment of the forces on the
    left part. Where they are parallel, N = V·secant, with V square to them and upward. The arm and the secant carry
    the sign. `known` lists any cut bars whose forces come from other sections; M and V include them.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
        bars: Optional. A bar ("U1-L2"), or a range of them. Default: every bar.
    """

def xb_section_properties(
    outline: Cells,
    bars: Cells | None = None,
    ratio: Value | None = None,
) -> Table:
    """The uncracked ideal section of a T, I, box or other layered section: all its concrete, and n times its bars.

    Columns: `name, value`. Rows: `area`, `centroid` (down from the top), `inertia` (about the centroid), `modulus_top`,
    `modulus_bottom`, `kern_top` and `kern_bottom` (from the centroid, up and down), `depth`, `concrete_area` (for its
    weight) and `steel` (the bars' area).

    Args:
        outline: Rows of width, depth, [width at its bottom], from the top down. Each depth is that layer's own. A
            box's webs are one layer, as wide as their sum.
        bars: Optional. Rows of area, depth from the top; or 0 for no bars.
        ratio: Optional. The modular ratio n = Es/Ec. Default 15.
    """

def xb_section_stress(
    axial: Value,
    moment: Value,
    outline: Cells,
    bars: Cells,
    ratio: Value | None = None,
) -> Table:
    """Working stresses in a cracked T, I, box or other layered section under N and M, tension positive.

    Columns: `name, value`. The rows are those of XB_RC_STRESS. `steel_top` and `steel_bottom` are the stresses of the
    highest and the lowest bars; a lone layer belongs to the nearer face, and the other reads 0. M is about mid-depth,
    which in a T is not the centroid: if yours is about a point at the depth s, give M + N·(s − h/2).

    Args:
        axial: The axial force N: tension positive, compression negative.
        moment: The moment about mid-depth: positive when it stretches the bottom.
        outline: Rows of width, depth, [width at its bottom], from the top down. Each depth is that layer's own. A
            box's webs are one layer, as wide as their sum.
        bars: Rows of area, depth from the top; or 0 for no bars.
        ratio: Optional. The modular ratio n = Es/Ec. Default 15.
    """

def xb_shear_resistance(
    width: Value,
    depth: Value,
    concrete: Value,
    code: Value,
    units: str,
    stirrups: Value | None = None,
    steel: Value | None = None,
    tension_steel: Value | None = None,
    lever_arm: Value | None = None,
    cotangent: Value | None = None,
    axial_stress: Value | None = None,
    height: Value | None = None,
    aggregate: Value | None = None,
    bar_strength: Value | None = None,
    strain: Value | None = None,
) -> Table:
    """The design shear resistance of a reinforced-concrete web or slab.

    Columns: `name, value`. Rows: `shear` (the design value), `nominal`, `concrete`, `stirrups`, `crushing`, `factor`
    (φ; 1 for EC2), `lever arm`, `cotangent`, `confirmed`, `note`, `method`, `beta` and `strain`.
    AASHTO adds the concrete and the stirrups. Its method is `simplified` (β = 2) with the least stirrups or a height
    below 16 in. Otherwise it is `general`, at the `strain` given or else at the moment that yields the bars.
    EC2 takes the larger of the `concrete` alone and the `truss` of stirrups and struts.
    The stirrups' spacing, and the pull that shear adds to the stretched bars, are not checked.

    Args:
        width: The web's least width, in the units' length.
        depth: The effective depth d: from the compressed face to the stretched bars.
        concrete: The concrete's characteristic strength, f′c or fck, in the units' force per length²: kN/m² for
            kN-m, MPa for N-mm, ksi for kip-in.
        code: AASHTO or EC2.
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        stirrups: Optional. Av/s: the area of one upright stirrup's legs over the spacing.
        steel: Optional. The stirrups' yield strength, in the concrete's unit.
        tension_steel: Optional. The area of the stretched bars that are anchored here.
        lever_arm: Optional. dv or z. Default 0.9·d; for AASHTO, 0.72·height if that is more, up to d.
        cotangent: Optional. EC2's cot θ, from 1 to 2.5. Default: the best.
        axial_stress: Optional. The factored N over the concrete's area: tension positive.
        height: Optional. AASHTO: the whole depth. Below 16 in, β = 2 needs no stirrups.
        aggregate: Optional. AASHTO's general method: its greatest size. Default 0, the safest.
        bar_strength: Optional. The stretched bars' yield strength, if it is not `steel`.
        strain: Optional. AASHTO: the stretched bars' strain εs, to use the general method.
    """

def xb_slab_strip(
    units: str,
    span: Value,
    width: Value,
    roadway: Value,
    skew: Value | None = None,
) -> Table:
    """The width of a slab bridge that carries one lane, by AASHTO LRFD. Edge strips are not covered.

    Rows of `name, value`. `strip one lane` and `strip more lanes` are widths, and `skew` is the factor r on the
    load. `share` governs, in lanes for a unit of width: give it to XB_VEHICLE as the factor. `one truck` is that
    of one lane without its presence factor of 1.2. Both include the skew. Then come `lanes`, `confirmed`
    (`one source` or `two sources`) and `note`, which names any rule used beyond the ordinary formula.

    Args:
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        span: The span, L.
        width: The slab's width from edge to edge, W.
        roadway: The width between the kerbs.
        skew: Optional. The supports' angle from the square, in degrees, up to 60. Default: 0.
    """

def xb_springing(
    span: Value,
    rise: Value,
    dead: Value,
    arm: Value,
    live: Value,
    allowable: Value,
    width: Value | None = None,
) -> Table:
    """The reaction at a springing of a symmetric three-hinged arch, and the least thickness there.

    Columns: `name, value`. Rows: the thrust `H`, the vertical reaction `Q`, their resultant `K`, and
    `thickness`, K/(σ·b).

    Args:
        span: The distance between the springing hinges.
        rise: The height of the crown hinge above them.
        dead: G: the dead load of half the arch.
        arm: e: the horizontal distance from the springing to G.
        live: The live load on a unit length of the whole span.
        allowable: The allowable compression, in the units of the loads: t/m², not kg/cm².
        width: Optional. The width of the strip of arch that is calculated. Default 1.
    """

def xb_steel_resistance(
    area: Value,
    yield_strength: Value,
    units: str,
    radius: Value | None = None,
    length: Value | None = None,
    tensile_strength: Value | None = None,
    net_area: Value | None = None,
    loss: Value | None = None,
    modulus: Value | None = None,
    compression_factor: Value | None = None,
) -> Table:
    """The design resistances of a steel bar in tension and in compression, by AASHTO.

    Columns: `name, value`. Rows: `tension`, `compression` (blank without a radius and a length), `yielding`, `fracture`
    (blank without a net area), `slenderness`, `Euler`, `column` (the nominal Pn), `confirmed`, and a `note` of what was
    not checked. The loss is taken from both areas, and leaves the radius unchanged.

    Args:
        area: The gross area, before any loss, in the units' length².
        yield_strength: Fy, in the units' force per length²: kN/m² for kN-m, MPa for N-mm, ksi for kip-in.
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        radius: Optional. The radius of gyration, about the axis of greatest slenderness.
        length: Optional. The effective length K·L about that axis.
        tensile_strength: Optional. Fu, for fracture.
        net_area: Optional. The net area times the shear-lag factor U, before any loss.
        loss: Optional. The fraction of the section that is lost, such as 0.15.
        modulus: Optional. E. Default 29,000 ksi (200 GPa).
        compression_factor: Optional. φ in compression. Default 0.95; it was 0.90 before 2015.
    """

def xb_steel_stress(
    axial: Value,
    moment: Value,
    width: Value,
    depth: Value,
    steel_bottom: Value,
    steel_top: Value,
    cover: Value,
    ratio: Value | None = None,
    method: Value | None = None,
    allowable: Value | None = None,
    greatest_tension: Value | None = None,
) -> float:
    """The steel stress that is largest in size, with its sign: tension positive.

    Args:
        axial: The axial force N: tension positive, compression negative.
        moment: The moment about mid-depth: positive when it stretches the bottom.
        width: The width b. Use one unit of length throughout, in the moment too.
        depth: The whole depth h.
        steel_bottom: The area of the bottom steel: 0 for none.
        steel_top: The area of the top steel: 0 for none.
        cover: From each face to the centre of its bars.
        ratio: Optional. The modular ratio n = Es/Ec. Default 15.
        method: Optional. cracked (default), uncracked, approximate, lever-arm or lever-arm-third.
        allowable: Optional. The concrete's allowable compression, positive: uncracked gives way to cracked past a
            fifth of it in tension. That rule was meant for about 4 MPa (40 kg/cm², 0.6 ksi). Above that, give
            greatest_tension too.
        greatest_tension: Optional. The most tension that the concrete may take: past it, uncracked gives way to
            cracked. The workbooks take 1 MPa (10.2 kg/cm², 0.145 ksi). Give it in the units of the results.
            Default: no such limit.
    """

def xb_structure(
    nodes: Cells,
    members: Cells,
    supports: Cells,
    deck: Cells | None = None,
    hinges: Cells | None = None,
    others: Cells | None = None,
) -> Table:
    """Any plane structure, from separate ranges, as one structure table.

    Each range may have a header. A member's `bar` or `beam` may stand first, or after its two nodes; a row of
    name, from, to alone is a bar.

    Args:
        nodes: Rows of name, x, y.
        members: Rows of "bar, name, from, to, EA" or "beam, name, from, to, EI, EA".
        supports: Rows of node, pin or roller or fixed or guided, and an angle; or of node, "spring", kx, ky, kr.
        deck: Optional. The nodes that moving loads travel over, left to right.
        hinges: Optional. The nodes that pass no moment.
        others: Optional. Any further rows of a structure table, such as "taper, A-B, straight, EI".
    """

def xb_strutted_frame(
    spans: Cells,
    height: Cells,
    lean: Cells | None = None,
    feet: Cells | None = None,
    ei: Cells | None = None,
    leg_ei: Cells | None = None,
    ea: Value | None = None,
    leg_ea: Value | None = None,
    abutments: Cells | None = None,
) -> Table:
    """A continuous deck that is rigidly joined to leaning or upright legs, as a structure table.

    The span ends are `A`, `B`, … from x = 0. A leg rises to each inner one from a foot `F1`, `F2`, …: the first is
    `F1-B`. The first half of the legs have their feet to the left and the last half to the right; a middle one stands
    plumb. Give both `ei` and `leg_ei`; with neither, the deck and the legs are taken to be alike.

    Args:
        spans: The deck's spans from left to right, between the legs' heads.
        height: From the feet up to the deck: one, or one for each leg.
        lean: Optional. How far a foot stands toward its own end of the bridge: one, or one for each. Default 0.
        feet: Optional. pin (default) or fixed: one, or one for each leg.
        ei: Optional. The deck's bending stiffness: one, or one for each span.
        leg_ei: Optional. The legs' bending stiffness: one, or one for each.
        ea: Optional. The deck's axial stiffness. Without it the deck does not shorten.
        leg_ea: Optional. The legs' axial stiffness. Without it they do not shorten.
        abutments: Optional. roller (default), pin, fixed or free: one, or one for each end.
    """

def xb_tied_arch(
    span: Value,
    rise: Value,
    panels: Value,
    stiff: Value | None = None,
    ei: Value | None = None,
    ea: Value | None = None,
    tie_ei: Value | None = None,
    tie_ea: Value | None = None,
    hanger_ea: Value | None = None,
    inertia: Value | None = None,
) -> Table:
    """A parabolic tied arch with upright hangers, as a structure table.

    The deck is on the tie, `L0` to `Ln`, with a pin at `L0` and a roller at `Ln`. `Ui` is on the rib above `Li`. What
    is stiff is made of beams, and the rest of pin-ended bars; a stiff rib follows the true parabola. The thrust is
    the tie's N. For the rib's M, name a place on it, as `U2-U3@0`: an x is a place on the deck. The arch is
    indeterminate, so its forces need the stiffnesses.

    Args:
        span: The distance between the supports.
        rise: The height of the parabola's crown above the tie.
        panels: The number of equal panels: one more than the hangers.
        stiff: Optional. What resists bending: rib (default), tie (a Langer girder) or both.
        ei: Optional. A stiff rib's bending stiffness at the crown.
        ea: Optional. The rib's axial stiffness. Without it a stiff rib does not shorten.
        tie_ei: Optional. A stiff tie's bending stiffness.
        tie_ea: Optional. The tie's axial stiffness. Without it a stiff tie does not stretch.
        hanger_ea: Optional. The axial stiffness of each hanger.
        inertia: Optional. A stiff rib's: secant (default) for I = Ic/cos φ, or constant.
    """

def xb_tonnage(
    factor: Value,
    weight: Value,
    units: str,
) -> float:
    """A rating in tons: the rating factor times the vehicle's weight, and never below 0.

    It is in US tons of 2,000 lb where the units are in kips, and otherwise in tonnes.

    Args:
        factor: The vehicle's rating factor.
        weight: The vehicle's gross weight, in the units' force: see XB_VEHICLE_DATA.
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
    """

def xb_truss(
    kind: Value,
    span: Value,
    panels: Value,
    height: Cells,
    deck: Value | None = None,
    ends: Value | None = None,
    ea: Cells | None = None,
    chord: Value | None = None,
    end_height: Value | None = None,
    lengths: Cells | None = None,
    piers: Cells | None = None,
) -> Table:
    """A simply supported or continuous bridge truss, as a structure table.

    The bottom nodes are `L0` to `Ln`, with a pin at `L0` and rollers at `Ln` and the piers. `Ui` is above `Li`;
    in a Warren truss without posts it is between `Li-1` and `Li`, and vertical ends add `U0` and `Un+1`. `Mi` is at
    the middle of a K truss's post, or on a Baltimore truss's main diagonal, which crosses two panels. With an odd
    number of panels, the centre panel of a Pratt or Howe truss has one diagonal, leaning as those to its left. A top
    deck between inclined ends runs from `L0` over the top nodes to `Ln`. The nodes of a Parker or a bowstring chord
    are on a parabola, and the highest is at `height`.

    Args:
        kind: pratt, howe, warren, cross, warren-posts, k or baltimore.
        span: The distance between the end supports.
        panels: The number of panels, from end to end.
        height: The depth between the chords: one, or one for each top node.
        deck: Optional. The loaded chord: bottom (default) or top.
        ends: Optional. The end posts: inclined (default) or vertical.
        ea: Optional. Axial stiffness: one, or one for each bar in the table's order.
        chord: Optional. The top chord: parallel (default) or as the heights say, parker or bowstring.
        end_height: Optional. A Parker chord's height at its first and last nodes.
        lengths: Optional. Each panel's length, from left to right. Default: all equal.
        piers: Optional. The x of each pier that the truss is continuous over, at a panel point.
    """

def xb_truss_bars(
    structure: Cells,
    group: str | None = None,
    part: str | None = None,
) -> Table:
    """A truss's bars, with their geometry and the section at which the hand methods find each force.

    Columns: `bar, role, x1, y1, x2, y2, length, section, share, twin`. With parallel chords, a chord's force is
    ±M/h with M at x = `section`, and a diagonal's is ±`share`·V·sec α with V there. `twin` is the bar's mirror
    image, where symmetric loads give both the same force. The nodes must be named as XB_TRUSS names them.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        group: Optional. all (default), chords, diagonals, posts, or web for the last two together.
        part: Optional. all (default), or left to leave out each bar that mirrors another.
    """

def xb_truss_rating(
    structure: Cells,
    moving: Cells,
    dead: Cells,
    resistance: Cells,
    counters: Cells | None = None,
    part: str | None = None,
) -> Table:
    """The rating factor of every bar of a truss, and of its counter-diagonals.

    Columns: `at, factor, dead, live, resistance, extreme`, as in XB_RATING, and `slack`. A diagonal that has a
    counter takes only tension in a Pratt truss, and only compression in a Howe. While it is slack the counter acts,
    which changes the forces in the panel's posts and chords too. `slack` names the diagonals that are slack in a
    row's governing case: give it to XB_WITH_COUNTERS for the truss as it then works.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        dead: The dead loads with their factors, in cases such as "case, DC, 1.25, 0.9"; or 0 for none.
        resistance: One number for both signs; or rows "from, to, positive, negative" along the deck, and "member,
            , positive, negative". All are sizes, with their factors.
        counters: Optional. A row for each counter: the diagonal that it crosses, and the counter's own
            resistance.
        part: Optional. all (default), or min for the row with the least factor.
    """

def xb_utilisation(
    force: Value,
    area: Value,
    allowable: Value,
    factor: Value | None = None,
    k: Value | None = None,
    slenderness: Value | None = None,
    modulus: Value | None = None,
    safety: Value | None = None,
) -> float:
    """A bar's working stress as a part of the allowable one, which Rankine's formula reduces in compression. Give
    the modulus to check Euler's load too.

    The stress is factor·|force|/area, and the bar holds if the result is at most 1. This is working-stress design, and
    no check to a modern code.

    Args:
        force: The bar's force, tension positive, in the units of stress times area.
        area: The net area, less the rivet holes.
        allowable: The allowable stress.
        factor: Optional. The dynamic factor. Default 1.10.
        k: Optional. Rankine's constant, such as 0.0001. Needed in compression.
        slenderness: Optional. Buckling length over least radius of gyration. Needed in compression.
        modulus: Optional. Young's modulus, in the allowable's units, for Euler's load.
        safety: Optional. The factor of safety on Euler's load. Default 2.
    """

def xb_vehicle(
    name: Cells,
    units: str,
    impact: Value | None = None,
    factor: Value | None = None,
    spans: Cells | None = None,
) -> Table:
    """A load code's vehicle, for one lane or one track, as a moving-load table that can be read and edited.

    HL-93 is the worse of truck and tandem with the lane, and 90 % of two trucks with the lane over piers; impact
    goes on its axles only. HS20-44 is the worse of truck and lane. LM1 and IAP-11 are lane 1 unless another is
    named (`lane 2`, `lane 3`, `other`), 3 m wide, and include impact already. The loads in the table
    include `impact` and `factor`, so two vehicles can be stacked, each with its own. A `note` row at the head says
    where a vehicle rests on one source, or needs care.

    Args:
        name: A name from XB_VEHICLES, such as HL-93, HS20-44, "Type 3S2", EV3, Cooper E80 (any E number), LM1 or
            LM71; or a part, such as "HL-93 truck" or "LM1 lane 2".
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
        impact: Optional. A fraction, such as 0.33, applied as the code says. Default: none.
        factor: Optional. Multiplies the whole load: a girder's share of a lane, or 0.5 for one rail.
        spans: Optional. Every span of the bridge. Only IMT 66.5 and the IRC convoys need them.
    """

def xb_vehicles(
    units: str | None = None,
) -> Table:
    """Every vehicle that XB_VEHICLE knows, with its sources. The weights are in kN unless `units` are given.

    Columns: `name, code, traffic, weight, impact on, use, lanes, needs spans, confirmed, edition, sources, note,
    caution`. XB_VEHICLE_DATA explains them.

    Args:
        units: Optional. kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
    """

def xb_vehicle_data(
    name: Cells,
    units: str,
) -> Table:
    """What is known of one vehicle: its weight, where its impact goes, and how well its figures are confirmed.

    Rows: `name`, as it is listed; `code`; `traffic` (road or rail); `weight`, the gross weight for tonnage, which is
    blank for a notional load; `impact on` (axles, all or none); `use` (design, legal, emergency or fatigue); `lanes`,
    which is `notional` where each lane has a load of its own; `needs spans` (yes or no); `confirmed` (one source or
    two sources); `edition`; `sources`; `note`; and `caution`, where the load is not whole by itself.

    Args:
        name: A name from XB_VEHICLES, such as HL-93, HS20-44, "Type 3S2", EV3, Cooper E80 (any E number), LM1 or
            LM71; or a part, such as "HL-93 truck" or "LM1 lane 2".
        units: kN-m, t-m, kg-m, N-mm, kip-ft or kip-in.
    """

def xb_vierendeel(
    panel: Cells,
    heights: Cells,
    ei: Cells | None = None,
    ea: Cells | None = None,
    floor: str | None = None,
) -> Table:
    """A simply supported Vierendeel girder, as a structure table.

    The bottom nodes are `L0` to `Ln`, with a pin at `L0` and a roller at `Ln`, and `Ui` is above `Li`. Where an
    end height is 0, the top chord ends at `L0` or `Ln`. All joints are rigid, and the deck is the bottom chord:
    `M`, `V` and `N` at an x are that chord's own. Give `ea` for design: with a curved top chord, axial strain can
    multiply the moments.

    Args:
        panel: The distance between posts: one, or one for each panel.
        heights: The height of each post between the chords' axes, ends included; 0 where the chords meet.
        ei: Optional. The frame's bending stiffness: one value, or three (top chord, bottom chord, posts).
            Default: all alike.
        ea: Optional. The frame's axial stiffness: one value, or three (top chord, bottom chord, posts). Default:
            inextensible.
        floor: Optional. direct (default): loads bend the bottom chord; posts: cross-beams at the posts.
    """

def xb_vierendeel_equations(
    panel: Cells,
    heights: Cells,
    loads: Cells,
) -> Table:
    """Vierendeel's equation for each panel, so that his theory's chord forces can be checked by substitution.

    Columns: `panel, before, own, after, load`. With N the bottom chord's tension, each row reads
    before·N(panel before) + own·N(this panel) + after·N(panel after) = load.

    Args:
        panel: The distance between posts: one, or one for each panel.
        heights: The height of each post between the chords' axes, ends included; 0 where the chords meet.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
    """

def xb_vierendeel_forces(
    panel: Cells,
    heights: Cells,
    loads: Cells,
    method: Value | None = None,
    ei: Cells | None = None,
    ea: Cells | None = None,
) -> Table:
    """The chord forces in each panel of a Vierendeel girder: by his theory, by mid-length hinges or as a frame.

    Columns: `panel, pi, N, V_top, V_bottom, M_top_left, M_top_right, M_bottom_left, M_bottom_right, N_top`.
    `pi` is the horizontal shear in the post at the panel's left, and `N`, their running sum, the bottom chord's
    tension. `V_top` and `V_bottom` are the vertical forces in the chords, and `N_top` the force along the top one.
    Moments are at the panel's two ends, positive sagging. Loads are vertical, and reach the posts by the lever
    rule. Only `frame` uses `ei` and `ea`: the hand methods take all members as alike and inextensible.

    Args:
        panel: The distance between posts: one, or one for each panel.
        heights: The height of each post between the chords' axes, ends included; 0 where the chords meet.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
        method: Optional. vierendeel (default), approximate or frame.
        ei: Optional. The frame's bending stiffness: one value, or three (top chord, bottom chord, posts).
            Default: all alike.
        ea: Optional. The frame's axial stiffness: one value, or three (top chord, bottom chord, posts). Default:
            inextensible.
    """

def xb_vierendeel_posts(
    panel: Cells,
    heights: Cells,
    loads: Cells,
    method: Value | None = None,
    ei: Cells | None = None,
    ea: Cells | None = None,
) -> Table:
    """The forces in each post of a Vierendeel girder, by the methods of XB_VIERENDEEL_FORCES.

    Columns: `post, pi, N, M_bottom, M_top`. Post 1 stands on `L0`. `pi` is the horizontal shear, `N` is positive in
    tension, and a positive moment stretches the post's right-hand face. Where the chords meet, only `pi` is not 0.

    Args:
        panel: The distance between posts: one, or one for each panel.
        heights: The height of each post between the chords' axes, ends included; 0 where the chords meet.
        loads: Rows of kind, value, at, to, value at the end; or one number, a uniform load on the whole deck.
        method: Optional. vierendeel (default), approximate or frame.
        ei: Optional. The frame's bending stiffness: one value, or three (top chord, bottom chord, posts).
            Default: all alike.
        ea: Optional. The frame's axial stiffness: one value, or three (top chord, bottom chord, posts). Default:
            inextensible.
    """

def xb_voussoirs(
    structure: Cells,
    ring: Cells,
    count: Value,
    unit_weight: Value,
    fill_depth: Value | None = None,
    fill_weight: Value | None = None,
    paving: Value | None = None,
) -> Table:
    """The weights of an arch's voussoirs: the ring, the fill up to a level road, and the paving.

    Columns: `voussoir, from, to, ring, fill, paving, weight, x`. The voussoirs are vertical slices of equal
    width, and `x` is where each one's weight acts.

    Args:
        structure: An arch: a table from XB_ARCH, or typed.
        ring: A table from XB_RING; or one number, the thickness of a plain ring of unit width.
        count: The number of voussoirs in the whole span.
        unit_weight: The weight of a unit volume of the ring.
        fill_depth: Optional. The depth of fill over the crown.
        fill_weight: Optional. The weight of a unit volume of the fill.
        paving: Optional. The weight of a unit area of paving.
    """

def xb_voussoir_loads(
    structure: Cells,
    ring: Cells,
    count: Value,
    unit_weight: Value,
    fill_depth: Value | None = None,
    fill_weight: Value | None = None,
    paving: Value | None = None,
) -> Table:
    """The weights of XB_VOUSSOIRS as a table of loads: one point load for each.

    At the joints between voussoirs these give the forces of the distributed weight.

    Args:
        structure: An arch: a table from XB_ARCH, or typed.
        ring: A table from XB_RING; or one number, the thickness of a plain ring of unit width.
        count: The number of voussoirs in the whole span.
        unit_weight: The weight of a unit volume of the ring.
        fill_depth: Optional. The depth of fill over the crown.
        fill_weight: Optional. The weight of a unit volume of the fill.
        paving: Optional. The weight of a unit area of paving.
    """

def xb_wheel_share(
    girders: Cells,
    kerbs: Cells,
    girder: Value,
    method: Value,
    wheels: Cells,
) -> float:
    """The greatest load on a girder from any wheels, placed exactly at their worst between the kerbs.

    Wheels whose loads add up to 1 give the girder's share of the vehicle. A wheel may stand at a kerb's very face:
    to keep it clear, move the kerbs in or add a `range` row, in y. No factor for several lanes is applied.

    Args:
        girders: The y of every girder across the deck. Two trusses are two girders.
        kerbs: The y of the two kerbs' faces.
        girder: Which girder, counted from 1 at the least y.
        method: lever (the deck is hinged over the girders) or Courbon (it is rigid, on equal girders).
        wheels: A moving-load table across the deck: a row of load, gap for each wheel.
    """

def xb_wheel_spread(
    structure: Cells,
    ring: Cells,
    wheels: Cells,
    fill_depth: Value,
    contact: Value | None = None,
) -> Table:
    """Wheel loads spread at 45° through the fill of an arch, and the thrust that they cause.

    Columns: `wheel, load, x, depth, length, intensity, from, to, area, H`. A wheel covers `length` = contact +
    2·depth with a load of `intensity` on each unit of it. `from` and `to` bound the part on the span, `area` is
    that of the thrust's influence line there, and `H` is intensity × area.

    Args:
        structure: An arch: a table from XB_ARCH, or typed.
        ring: A table from XB_RING; or one number, the thickness of a plain ring of unit width.
        wheels: Rows of load, x: the loads on the ring's width.
        fill_depth: The depth of fill over the crown.
        contact: Optional. The length of road on which a wheel bears. Default 0.
    """

def xb_why(
    language: str | None = None,
) -> Table:
    """Why XB_ functions gave error values: the latest refusals and their reasons, newest first.

    One column with no header, so that a single cell shows the latest. It lists up to 20 different refusals since
    the spreadsheet program started, mended ones too. Those that only pass on another cell's error value come last.

    Args:
        language: Optional. en (default), or es for Spanish.
    """

def xb_wind_bracing(
    span: Value,
    panels: Value,
    height: Value,
    ei_top: Cells,
    ei_bottom: Cells,
    ei_post: Cells,
    ei_portal: Cells,
    wind_top: Value,
    wind_web: Value,
    wind_bottom: Value,
    method: Value | None = None,
    x: Cells | None = None,
    spacing: Value | None = None,
) -> Table:
    """How a through bridge's two horizontal girders share the wind through its posts, and the forces in them all.

    Columns: `x, r, v, V_top, V_bottom, M_top, M_bottom, D_top, D_bottom, M_post`, all positive downwind. `r` is the
    load per length that the top girder keeps, and `v` what each truss's posts take down. `M_post` is at the foot
    of one post, or at either end of one portal leg, and is blank between posts.

    `spacing` adds `chord_top, chord_bottom, diagonal_top, diagonal_bottom`: the leeward chord's tension, and the
    size of the force in one diagonal that takes all the shear of the panel right of x. To give `spacing` without
    `x`, write `""` for `x`.

    A last column, `note`, says "not for design" on every row of `published`, and of `continuous` where the forces
    in any kind of member are over 5 % from those of `discrete`.

    Args:
        span: The distance between the end portals.
        panels: The number of equal panels.
        height: The posts' height, from the bottom girder to the top one.
        ei_top: The bending stiffness of the top horizontal girder: one value or, for the discrete method, one for
            each panel.
        ei_bottom: The bending stiffness of the bottom horizontal girder: one value or, for the discrete method,
            one for each panel.
        ei_post: The bending stiffness of one post, across the bridge: one value or, for the discrete method, one
            for each post between the portals.
        ei_portal: The bending stiffness of one leg of an end portal: one value or, for the discrete method, one
            for each end.
        wind_top: The wind on the top chords, per length of bridge (q).
        wind_web: The wind on the webs of both trusses together, per length (2p).
        wind_bottom: The wind on the bottom chords, floor and traffic, per length (q1).
        method: Optional. continuous (default), discrete, or published: as printed, wrong, not for design.
        x: Optional. The x of each row. Default: the panel points.
        spacing: Optional. The distance between the trusses, for the bracing's chord and diagonal forces.
    """

def xb_winkler(
    span: Value,
    moving: Cells,
    at: Value,
) -> Table:
    """Winkler's criterion on a simple span: each axle in turn on the section, and whether the moment peaks then.

    Columns: `axle, direction, load, left, total, share, critical, M, alternative`. `left` is the load left of the
    section and `total` all that is on the span, uniform loads included; `share` is total·x/span. An axle is
    `critical` if left ≤ share ≤ left + load. Gaps are at their shortest, and a symmetric train runs one way.

    Args:
        span: The length of the simple span.
        moving: From XB_VEHICLE; one axle as a number; rows of load, gap; or rows "axle, load, gap", "lane, w".
        at: The x of the section, from the left support.
    """

def xb_with_counters(
    structure: Cells,
    slack: Cells | None = None,
) -> Table:
    """A truss with a counter in the place of each slack diagonal, as a structure table.

    Args:
        structure: A structure table: from XB_BEAM, XB_TRUSS or another builder, or typed.
        slack: Optional. The diagonals that are slack, parted by semicolons. Default: none.
    """
