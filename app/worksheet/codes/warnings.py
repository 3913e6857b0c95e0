"""The warnings: what an engineer should know, which decides nothing."""

from .code import Code


class Warnings(Code):
    """A warning's code, meaning and remedy."""

    # Figures
    ESTIMATED = (
        "estimated",
        "A figure is a stand-in for a lost chart or a missing figure.",
        "Confirm it with the maker, or give it.",
    )
    GIVEN_KINDER = (
        "given_kinder",
        "A given figure or factor is kinder than the one that would have been used.",
        "Make sure of it, or leave it out.",
    )
    AMBIGUOUS_NUMBER = (
        "ambiguous_number",
        "A mass, force or torque such as 3.000 kg was read as a decimal, not as thousands.",
        "Write it with no thousands separator, or with fewer or more decimals.",
    )
    UNUSED_FIELD = "unused_field", "A given field plays no part.", "Leave it out, or give the field that it goes with."
    WORKING_LOAD = (
        "working_load",
        "Unbranded chain has no printed allowable load, so a part of its tensile strength is used.",
        "Give the maker's allowable_load.",
    )
    PITCH_INFERRED = "pitch_inferred", "No source prints this chain's pitch.", "Confirm it, or give pitch."
    LISTED_MASS = "listed_mass", "The chain's mass is listed for another roller spacing.", "Give mass_per_length."
    MASS_GIVEN = (
        "mass_given",
        "In a selection, mass_per_length stands for every chain's own mass.",
        "Confirm the chosen chain with its own mass.",
    )
    LOAD_SHARE_LOW = (
        "load_share_low",
        "The load share is less than an even share. It comes with a failed check.",
        "Raise load_share.",
    )

    # Surroundings
    ABOVE_RATED_TEMPERATURE = (
        "above_rated_temperature",
        "Lambda chain runs hotter than its kW tables are stated for, and may wear faster.",
        "Allow for a shorter life.",
    )
    HIGH_TEMPERATURE = (
        "high_temperature",
        "Stainless chain above 400 °C creeps, and needs special clearances.",
        "Consult its maker.",
    )
    CORROSION_CONDITIONS = (
        "corrosion_conditions",
        "The corrosion mark holds for a stated concentration and temperature, and is no guarantee.",
        "Try the chain in the real conditions.",
    )
    CORROSION_CONDITIONAL = (
        "corrosion_conditional",
        "The corrosion mark depends on the conditions.",
        "Test the chain in the real conditions, and give corrosion_tested.",
    )
    NEEDS_LUBRICATION = "needs_lubrication", "The chain's figures hold only while it is lubricated.", "Lubricate it."
    ROLLER_LUBRICATION = (
        "roller_lubrication",
        "The allowable roller load is printed for lubricated chain, and this one is dry.",
        "Lubricate it, and set lubricated.",
    )
    LUBRICATION_UNKNOWN = (
        "lubrication_unknown",
        "No source gives the lubrication method for this chain.",
        "Ask its maker.",
    )
    ABRASIVES = "abrasives", "Abrasives shorten the life of lube-free chain.", "Keep them off it."

    # Drives
    ALLOWABLE_LOAD_GOVERNS = (
        "allowable_load_governs",
        "The allowable load permits less power than the rating.",
        "Use the lower figure.",
    )
    BELOW_RATED_SPEED = (
        "below_rated_speed",
        "Below a table's first column, or 10 rpm, a drive must also pass the slow-speed method.",
        "Check it with /v1/drives/check.",
    )
    SLOW_SPEED_METHOD = (
        "slow_speed_method",
        "A smaller or weaker chain would pass by the slow-speed method.",
        "If the shocks are well known, use /v1/slow-drives.",
    )
    FEW_STARTS_ASSUMED = (
        "few_starts_assumed",
        "The slow-speed method was used, which is for five starts a day or fewer.",
        "For more, use /v1/slow-drives/tension.",
    )
    GENERAL_METHOD_ADVISED = (
        "general_method_advised",
        "Lube-free chain is meant to be sized by its power rating, for wear.",
        "Check it with /v1/drives/check.",
    )
    HEAVY_IMPACT = (
        "heavy_impact",
        "Heavy impact calls for a press-fit connecting link and no one-pitch offset link.",
        "Order the chain so.",
    )
    FEW_TEETH = (
        "few_teeth",
        "A sprocket has fewer teeth than are advised, or than any chain is rated on.",
        "Use more teeth.",
    )
    FEW_TEETH_FOR_LUBRICATION = (
        "few_teeth_for_lubrication",
        "The small sprocket has fewer teeth than its lubrication calls for: 12 for A, 17 for B and 25 for C.",
        "Use more teeth.",
    )
    NOT_WEAR_LIFE = (
        "not_wear_life",
        "The life asked for is the rollers' fatigue life. No source gives a wear life in hours.",
        "Measure the chain in service, with /v1/wear/inspection.",
    )
    HIGH_UTILIZATION = (
        "high_utilization",
        "The first candidate, or a stage of a train, is over 90 % used.",
        "Take the candidate that the message names, or give max_utilization.",
    )
    ONE_STAGE_ENOUGH = "one_stage_enough", "The ratio is within what one stage allows.", "Try /v1/drives/selection."
    SPEED_MISMATCH = (
        "speed_mismatch",
        "The teeth or the motor's ratio do not give the stated speed.",
        "Make them agree.",
    )
    LONG_SPAN = "long_span", "A span is over 80 pitches.", "Support it with a guide or an idler."
    CENTER_DISTANCE_DIFFERS = (
        "center_distance_differs",
        "The links given do not suit the center distance given.",
        "Give only one of them.",
    )
    LINKS_ROUNDED_UP = "links_rounded_up", "An odd count was rounded up.", "Set offset_link to keep it."
    OFFSET_LINK = (
        "offset_link",
        "An odd count needs an offset link, which weakens the chain.",
        "Use an even count if you can.",
    )
    NO_OFFSET_LINK = "no_offset_link", "No one-pitch offset link is listed for the chain.", "Use an even count."
    TWO_PATHS = "two_paths", "The chain can run around the sprockets either way.", "Give order."
    LOW_WRAP = "low_wrap", "A sprocket with no role has under 120° of wrap.", "Give its role."
    BARELY_ENGAGED = (
        "barely_engaged",
        "The chain wraps less than one tooth of a sprocket.",
        "Move the sprocket further into the chain.",
    )
    SECOND_CONTACT = (
        "second_contact",
        "A span meshes with a sprocket in passing.",
        "Move the sprocket, unless that is meant.",
    )

    # Lifts and motors
    JAM_OVERLOAD = (
        "jam_overload",
        "The tension that a stalled motor puts on a jammed lift's chain.",
        "If it is over the allowable load, limit the torque or go up in size.",
    )
    HOLDS_LOAD_UP = (
        "holds_load_up",
        "A shuttle on a slope is held to the rules for lifting.",
        "Have an engineer review it, and size a brake or backstop.",
    )
    MOTOR_OVERLOADED = (
        "motor_overloaded",
        "The load torque is more than the motor's rated torque.",
        "Use a stronger motor.",
    )
    BACKLASH_ASSUMED = "backlash_assumed", "The drive is taken to have no backlash.", "Give motor.backlash."
    MASS_ASSUMED = "mass_assumed", "The tension is taken as the load's weight.", "Give mass or load_inertia."
    CYCLES_ASSUMED = "cycles_assumed", "BL chain is taken to make under 1,000 cycles a day.", "Give cycles_per_day."
    LEAST_VALUE = "least_value", "The back tension is a least figure.", "Leave a margin for wear."

    # Conveyors
    GOODS_SPREAD = (
        "goods_spread",
        "The goods are taken to be spread evenly over the level and the incline.",
        "Give item_mass.",
    )
    ROLLER_LOAD_SPREAD = (
        "roller_load_spread",
        "The roller load is for evenly spread goods.",
        "Give item_mass and item_length.",
    )
    ATTACHMENT_LOAD_SPREAD = (
        "attachment_load_spread",
        "The attachment load is for evenly spread goods.",
        "Give item_mass and item_length.",
    )
    TRANSFER_ROLLER_LOAD_SPREAD = (
        "transfer_roller_load_spread",
        "The transfer roller load is for evenly spread goods.",
        "Give item_mass and item_length.",
    )
    COVER_LOAD_SPREAD = (
        "cover_load_spread",
        "The snap cover load is for evenly spread goods.",
        "Give item_mass and item_length.",
    )
    ITEM_LENGTH_ASSUMED = (
        "item_length_assumed",
        "An item is taken to rest on one support of each chain.",
        "Give item_length, and any attachment_spacing.",
    )
    ATTACHMENT_ASSUMED = (
        "attachment_assumed",
        "No attachment is named, so an A attachment is taken.",
        "Give attachment and attachment_spacing.",
    )
    ATTACHMENTS_NOT_SIZED = (
        "attachments_not_sized",
        "Slats or lifted goods need attachments, which are the caller's to size.",
        "Give attachment, attachment_spacing and item_mass.",
    )
    OWN_MASS_LEFT_OUT = (
        "own_mass_left_out",
        "The load on a support leaves out the moving parts' own mass.",
        "Give attachment_spacing or pitch.",
    )
    ITEMS_OVERLAP = "items_overlap", "The items are longer than their spacing.", "Check item_length and item_spacing."
    ITEM_TOO_SHORT = (
        "item_too_short",
        "An item can tip between two transfer rollers.",
        "Use a shorter pitch or a longer pallet.",
    )
    GOODS_BRIDGE_CHAINS = (
        "goods_bridge_chains",
        "The goods are wider than the snap covers, and must bridge the chains.",
        "Make sure that they do.",
    )
    TEETH_ASSUMED = "teeth_assumed", "The allowable load is for the fewest teeth.", "Give teeth."
    ROLLER_ASSUMED = "roller_assumed", "The allowable load is for F rollers, the lower.", "Give roller."
    SPROCKET_MASS_ASSUMED = "sprocket_mass_assumed", "The sprockets' inertia is left out.", "Give sprocket_mass."
    PEAK_SPEED = "peak_speed", "The speed given is below the cam's own peak, which is used.", "Leave speed out."
    RECOMMENDED_SPEED = (
        "recommended_speed",
        "The speed is above the one that is inferred to be recommended for this chain.",
        "Slow down, or ask its maker.",
    )
    BEYOND_SPEED_TABLE = (
        "beyond_speed_table",
        "The speed is past the method's end, so the answer rests on the given speed_factor.",
        "Slow down, or ask the chain's maker.",
    )
    REVERSING_DOWNHILL = "reversing_downhill", "Only the uphill direction is worked.", "Size a brake for running down."
    DOWNHILL = (
        "downhill",
        "A downhill conveyor or shuttle is sized as the same one running uphill, which is the safe side.",
        "Find out whether the goods can run away with the drive, and size a brake if so.",
    )
    CURVE_FRICTION = "curve_friction", "The tension is for a straight path.", "Allow for the drag of the curve."
    SPECIAL_SPROCKET = "special_sprocket", "Standard sprockets do not fit this chain.", "Use its special sprockets."
    DOUBLE_PITCH_SPROCKET = (
        "double_pitch_sprocket",
        "The teeth are taken as those of a double pitch sprocket.",
        "Set rs_sprocket for an RS sprocket.",
    )

    # Chain in service
    WEAR_LIMIT_ASSUMED = (
        "wear_limit_assumed",
        "The elongation limit rests on an assumption about the chain or its large sprocket.",
        "Give chain and large_sprocket_teeth, or limit_percent.",
    )
    MEASUREMENT_DOUBTFUL = (
        "measurement_doubtful",
        "The measured length is too short to read wear from, or longer than wear explains.",
        "Count the links again, check the pitch, and measure more links.",
    )
    NO_MEASURABLE_WEAR = (
        "no_measurable_wear",
        "The measured length is within measuring error of the length when new.",
        "Measure again after more running, or over more links.",
    )

    # Each of these comes with an undecided check, and never with a pass
    TEMPERATURE_UNCHECKED = (
        "temperature_unchecked",
        "No source gives the chain's range at this temperature.",
        "Give min_temperature or max_temperature.",
    )
    MOTOR_CASES_UNCHECKED = (
        "motor_cases_unchecked",
        "Starting and stopping were not worked.",
        "Give motor or acceleration.",
    )
    CONNECTING_LINK_UNCHECKED = (
        "connecting_link_unchecked",
        "The chain's maker is not known, so neither is its connecting link.",
        "Give connecting_link.",
    )
    ROLLER_LOAD_UNCHECKED = (
        "roller_load_unchecked",
        "The load on each roller could not be checked.",
        "Give the field that the check names.",
    )
    ATTACHMENT_LOAD_UNCHECKED = (
        "attachment_load_unchecked",
        "The load on each attachment could not be checked.",
        "Give the field that the check names.",
    )
    TRANSFER_ROLLER_LOAD_UNCHECKED = (
        "transfer_roller_load_unchecked",
        "The load on each transfer roller could not be checked.",
        "Give the field that the check names.",
    )
    COVER_LOAD_UNCHECKED = (
        "cover_load_unchecked",
        "The load on each snap cover could not be checked.",
        "Give the field that the check names.",
    )
    BENDING_RADIUS_UNCHECKED = (
        "bending_radius_unchecked",
        "No source gives the chain's least bending radius.",
        "Give min_bending_radius.",
    )
    HUB_CLEARANCE_UNCHECKED = (
        "hub_clearance_unchecked",
        "The hub's clearance could not be checked.",
        "Give hub_diameter or max_hub_diameter.",
    )
    MATERIALS_UNCHECKED = "materials_unchecked", "The material of the top is not known.", "Give top_material."
    PLATE_WIDTH_UNCHECKED = "plate_width_unchecked", "The width of the top is not known.", "Give top_width."

    # The chain that drives a lift
    DRIVE_ESTIMATED = (
        "drive_estimated",
        "As estimated, for a lift's drive chain.",
        "Confirm it with the maker, or give it.",
    )
    DRIVE_GIVEN_KINDER = (
        "drive_given_kinder",
        "As given_kinder, for a lift's drive chain.",
        "Make sure of it, or leave it out.",
    )
    DRIVE_WORKING_LOAD = (
        "drive_working_load",
        "As working_load, for a lift's drive chain.",
        "Give the maker's drive.allowable_load.",
    )
    DRIVE_JAM_OVERLOAD = (
        "drive_jam_overload",
        "As jam_overload, for a lift's drive chain.",
        "If it is over the allowable load, limit the torque or go up in size.",
    )
    DRIVE_LOAD_SHARE_LOW = (
        "drive_load_share_low",
        "As load_share_low, for a lift's drive chains.",
        "Raise drive.load_share.",
    )
    DRIVE_FEW_TEETH = "drive_few_teeth", "As few_teeth, for a lift's drive.", "Use more drive.driver_teeth."
    DRIVE_GENERAL_METHOD_ADVISED = (
        "drive_general_method_advised",
        "As general_method_advised, for a lift's drive chain.",
        "Check it with /v1/drives/check.",
    )
    DRIVE_NEEDS_LUBRICATION = (
        "drive_needs_lubrication",
        "As needs_lubrication, for a lift's drive chain.",
        "Lubricate it.",
    )
    DRIVE_HIGH_TEMPERATURE = (
        "drive_high_temperature",
        "As high_temperature, for a lift's drive chain.",
        "Consult its maker.",
    )
    DRIVE_CORROSION_CONDITIONS = (
        "drive_corrosion_conditions",
        "As corrosion_conditions, for a lift's drive chain.",
        "Try the chain in the real conditions.",
    )
    DRIVE_CORROSION_CONDITIONAL = (
        "drive_corrosion_conditional",
        "As corrosion_conditional, for a lift's drive chain.",
        "Test the chain, and give corrosion_tested.",
    )
    DRIVE_TEMPERATURE_UNCHECKED = (
        "drive_temperature_unchecked",
        "As temperature_unchecked, for a lift's drive chain.",
        "Give drive.min_temperature or drive.max_temperature.",
    )
