// Every number that steers the search. None changes what is legal. Prices and temperatures are in restows, and
// FIRST and LAST are the two ends of a geometric schedule. The weights of the cost terms are the voyage's, and have
// their defaults in src/model/cost-terms.ts.

// How the budget is shared.

/** Of the time: after this, no further classic plan is made for comparison. */
export const CLASSIC_TIME = 0.04;
/** With fewer iterations than this for each container, a legal plan is all that is wanted: a classic one, rebalanced. */
export const LEAST_SEARCH = 0.01;
/** Of the budget that is left when it starts. Shape is mostly settled here. */
export const BLOCK_PLAN_SHARE = 0.4;
/** Of the budget: a trial that shows whether the whole-ship reshuffle suits the voyage, */
export const RESHUFFLE_TRIAL = 0.08;
/** what it gets if only the cranes then stand in its way, */
export const RESHUFFLE_WITH_CRANES = 0.3;
/** and what it gets if nothing does. */
export const RESHUFFLE_ALONE = 0.95;
/** Of the annealing's iterations, for reshuffling single blocks. */
export const RESHUFFLE_SHARE = 0.05;
/** A timed search ends early once each container has had so many moves, since more gain next to nothing. */
export const AMPLE_MOVES = 6000.0;
export const AMPLE_SHIFTS = 3000.0;

// What the survey makes of a voyage.

/** Cranes cannot keep exactly in step, so the bays are planned for a little less than an even share. */
export const CRANE_SLACK = 0.95;
/** Room starts to matter at this fill of the ship, and matters fully so much above it. */
export const TIGHT_FROM = 0.55;
export const TIGHT_RANGE = 0.25;
/** How much the shape counts at a departure that loads nothing, or only a forecast. */
export const QUIET_ATTENTION = 0.25;
export const FORECAST_ATTENTION = 0.5;
/** Before calls whose cargo is unknown, a departure stands in for those that follow. */
export const OUTLOOK_ATTENTION = 2.0;
/** How much open room is worth where later cargo is all booked, or forecast, against where it is unknown. */
export const BOOKED_OPENNESS = 0.1;
export const FORECAST_OPENNESS = 0.3;
/** A call after unknown ones is expected to move at least this part of the first call's lifts. */
export const EXPECTED_LIFTS = 0.5;
/** The part of unknown cargo that is expected for every later port alike, whatever is known so far. */
export const EVEN_TRADE = 0.3;
/** Unknown cargo is expected to fill this part of the ship. */
export const EXPECTED_FILL = 0.8;
/** A plug is worth so many times more, by the square of the part of all plugs that reefers will then need, */
export const PLUG_SCARCITY = 25.0;
/** up to this part. Freeing a plug later costs several restows. */
export const SCARCEST_PLUGS = 0.6;
/** Dry cargo that holds a plug through so many later calls pays that in full. */
export const PLUG_HELD_CALLS = 3.0;
/** Her GM rises as she discharges, and the strains with it. So this part of a lashing is kept for unjudged legs, */
export const LASHING_RESERVE = 0.15;
/** at this price for its whole limit, which is too low to pay for a restow. */
export const RESERVE_PRICE = 4.0;
/** Before so many legs at the end, too little is loaded to put right a balance that earlier calls have spoilt. */
export const LAST_LEGS = 3;
/** The known cargo tells how she will balance on such a leg once it fills this part of her. With less, it misleads. */
export const TELLING_FILL = 0.3;

// The block plan.

export const BLOCK_HOT = 0.9;
export const BLOCK_COLD = 0.04;
/** For a TEU. */
export const BLOCK_FIRST_ASHORE = 2.0;
export const BLOCK_LAST_ASHORE = 10.0;
/** For a TEU that a block has no room for, on one leg. */
export const BLOCK_FIRST_OVERFLOW = 0.2;
export const BLOCK_LAST_OVERFLOW = 2.0;
export const BLOCK_FIRST_HATCH_SOFTNESS = 60.0;
export const BLOCK_LAST_HATCH_SOFTNESS = 0.3;
/** Mean weights give only rough moments, so balance is not pressed hard, and is aimed well inside its limits. */
export const BLOCK_HIGHEST_BALANCE_PRICE = 0.3;
export const BLOCK_BALANCE_MARGIN = 10.0;
/** How much of the legs' terms one shift is taken to undo, at most. */
export const BLOCK_LEG_TERM_SHARE = 0.3;
/** Each family of lots in a block ends in a stack that is only partly its own, */
export const FAMILY_PRICE = 0.15;
/** the more so beside a family that it cannot share a stack with. */
export const CLASH_PRICE = 0.3;
/** For a container that is likely to bury another. */
export const BURY_PRICE = 0.7;
/** A block that is fuller than this is hard to stack without restows, which has a price that grows as a square. */
export const COMFORTABLE_FILL = 0.9;
export const CROWD_PRICE = 0.03;
/** Whole containers never add up to exactly the limit of every stack. */
export const USABLE_WEIGHT = 0.97;
export const USABLE_LASHING = 0.9;
/** Lots are split by weight into up to so many classes, of at least so many containers. */
export const WEIGHT_CLASSES = 2;
export const LASHED_WEIGHT_CLASSES = 3;
export const SMALLEST_CLASS = 8;
/** With fewer shifts for each container, the block plan is no start for a search: the ship would be half empty. */
export const LEAST_SHIFTS = 15.0;
/** Of the time that is left, what those shifts may take. */
export const LEAST_SHIFTS_TIME = 0.5;
/** Against a firm container: even a forecast must be worth a block of its own, or it would hold no room. */
export const LEAST_WORTH = 0.25;
/** Of a hundred shifts of cargo that is aboard. The rest move a single lot. */
export const UNLOAD_SHIFTS = 2;
export const EXCHANGE_SHIFTS = 10;
export const PARCEL_SHIFTS = 20;
export const FAMILY_SHIFTS = 15;
export const MIRROR_SHIFTS = 3;
/** Of a hundred shifts of any kind, those that are made on both sides of the ship, which keeps them alike. */
export const MIRRORED_SHIFTS = 30;
/** Before any of those: the shifts that go to a hatch with restows, at most. */
export const HATCH_SHIFTS = 20;
/** How often a space is drawn again that would cost hatch restows, or in so many picks of a hundred has no room. */
export const FREE_HATCH_DRAWS = 5;
export const ROOMY_PICKS = 40;
/** How often its ballast and lashings are planned again. */
export const BLOCK_SETTLINGS = 40.0;

// The fill.

/** For each call between a container's discharge and that of the cargo under it: room that further cargo could use. */
export const SLACK_PRICE = 0.02;
/** What would cost more than this in its block is left for the annealing, which can look at the whole ship. */
export const FILL_ASHORE = 2.5;
export const FILL_STRAIN = 1.0;
/** Half-built stacks say little about the skyline, and levelling them early takes room from later cargo. */
export const FILL_SKYLINE = 0.3;

// The annealing.

export const HOT = 0.14;
export const COLD = 0.004;
/** At first cheap, so that the quay is a way through a full ship. */
export const FIRST_ASHORE = 2.0;
export const FIRST_HATCH_SOFTNESS = 2.0;
/** The shares of the annealing at which these have their true price. */
export const ASHORE_HARD_AT = 0.91;
export const HATCHES_HARD_AT = 0.77;
/** With so few containers ashore, each grows in urgency: so many times by e over the annealing, up to this factor. */
export const FEW_ASHORE = 40;
export const URGENCY_RISE = 20.0;
export const HIGHEST_URGENCY = 16.0;
/** After this share, what is still ashore disturbs the plan no more. */
export const URGENT_UNTIL = 0.7;
/** From this share on, booked cargo that is still ashore gets so many more of a hundred picks. */
export const PRESSED_FROM = 0.2;
export const PRESSED_ASHORE_PICKS = 40;
/** What is offered for restowing through cargo out of a container's way, and the factor on that for each try. */
export const FIRST_BID = 2.0;
export const BID_RISE = 1.025;
/** Of the most that may be offered by then. A short search has too few tries for the offer to rise. */
export const LEAST_BID_SHARE = 0.08;
export const FIRST_BALANCE_MARGIN = 10.0;
export const LAST_BALANCE_MARGIN = 1.0;
export const FIRST_STRAIN = 3.0;
export const LAST_STRAIN = 10000.0;
/** The share at which stacks that are still strained are unloaded, in time for their cargo to find other room. */
export const SHED_AT = 0.4;
/** The GM drifts between two settlings of the ballast, and the strains with it. */
export const FIRST_STRAIN_MARGIN = 0.03;
export const LAST_STRAIN_MARGIN = 0.002;
/** The most moves between two looks at the whole plan. */
export const LARGEST_BATCH = 12000;
/** A stack is picked out as untidy where it costs so many times the mean. */
export const UNTIDY = 3.0;

// Balance, in both.

export const FIRST_BALANCE_PRICE = 0.01;
export const LOWEST_BALANCE_PRICE = 0.0005;
export const HIGHEST_BALANCE_PRICE = 100.0;
/** How many times a price could grow or shrink by e, over a whole phase. */
export const BALANCE_RISE = 80.0;
export const BALANCE_FALL = 25.0;
/** A leg has come nearer to its limits when its excess falls to this part of the least so far. */
export const BALANCE_PROGRESS = 0.96;
/** One that comes no nearer at the highest price, for this share of the annealing, is given up at this price. */
export const BALANCE_PATIENCE = 0.12;
export const GIVEN_UP_PRICE = 0.02;
/** So much of the water that a leg needs is left out, for the cargo to do its work, */
export const BALLAST_WITHHELD = 400.0;
/** and a tonne out of balance is then worth at most so many of ballast. */
export const EXCESS_IN_BALLAST = 1.5;

// Replanning.

/** Cold, so that a container leaves its cell only for a gain. */
export const REPLAN_HOT = 0.015;
export const REPLAN_COLD = 0.002;
export const REPLAN_FIRST_ASHORE = 4.0;
/** On the price ashore of a container that the plan before loaded: among equals, the newcomer waits. */
export const ROLLING_FACTOR = 1.1;
/** With more newcomers than this, a replan gives them a block plan of their own. */
export const FEW_NEWCOMERS = 100;
/** A replan is waited for, so it ends after so many moves that save no change, and more for each change. */
export const SETTLING_MOVES = 200000.0;
export const SETTLING_MOVES_A_CHANGE = 100.0;

// The last chores.

/** Low, so that the faults decide; the priorities still tell who goes ashore. */
export const REPAIR_ASHORE = 10.0;
/** For a limit at sea: it outweighs every term, and stays under the price of a fault. */
export const PRESSING = 1000.0;
/** A place that costs less than this ends the looking for one. */
export const GOOD_ENOUGH = 0.5;
/** A search with fewer moves than this for each container gets as many more, if its hull is beyond a limit. */
export const REBALANCE_MOVES = 20.0;
/** How often the whole plan is looked at meanwhile. Each time, a leg that is still out has its price raised. */
export const REBALANCE_LOOKS = 20;
export const REBALANCE_RISE = 3.0;
/** Too low to pay for leaving a container ashore. */
export const REBALANCE_HIGHEST_PRICE = 1.0;
/** After as short a search, up to so many containers ashore get so many rounds of so many moves to themselves. */
export const PRESS_ASHORE = 200;
export const PRESS_ROUNDS = 20;
export const PRESS_MOVES = 2000;
/** Beyond this, a limit is better reported as broken: the mend is ballast or other bookings, not an empty ship. */
export const MOST_SHED_SHARE = 0.01;
export const MOST_SHED_ANYWAY = 40;
