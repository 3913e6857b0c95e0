"""The checks. A meaning states the requirement, and a remedy what to do when it fails or is undecided."""

from .code import Code


class Checks(Code):
    """A check's code, meaning and remedy."""

    # Strength
    ALLOWABLE_LOAD = (
        "allowable_load",
        "The design tension is within the chain's allowable load.",
        "Lighten the load, add chains or allow a stronger series.",
    )
    TENSILE_STRENGTH = (
        "tensile_strength",
        "The tension in one chain, before factors, is at most a quarter of its minimum tensile strength.",
        "Lighten the load or use a stronger chain; if undecided, give min_tensile_strength.",
    )
    RATED_POWER = (
        "rated_power",
        "The design power is within the chain's rated power.",
        "Lower the power, split it between drives, or add series; if undecided, give rated_power.",
    )
    TIGHT_SIDE_TENSION = (
        "tight_side_tension",
        "On a span of over 80 pitches, the tight side with its sag force is within the allowable load.",
        "Shorten center_distance, or use a stronger chain.",
    )
    LOAD_SHARE = (
        "load_share",
        "The share of the most loaded chain is at least an even share.",
        "Raise load_share to 1 / chains or more.",
    )
    PITCH = (
        "pitch",
        "A given pitch is within 0.5 % of the named chain's.",
        "Leave out pitch, or name the chain that has it.",
    )

    # Speed and surroundings
    ALLOWABLE_SPEED = (
        "allowable_speed",
        "The chain runs no faster than its allowable or highest rated speed.",
        "Lower driver_rpm and driven_rpm, or the speed; or allow lubricated chain (series, lube_free).",
    )
    SLOW_SPEED = (
        "slow_speed",
        "Chain that is sized by its allowable load runs within that method's speed.",
        "Lower driver_rpm and driven_rpm, or the speed; or keep any substance off the chain and add a rated series.",
    )
    TEMPERATURE = (
        "temperature",
        "The temperature is within the chain's range.",
        "Change the temperature or the series; if undecided, give min_temperature or max_temperature.",
    )
    CORROSION = (
        "corrosion",
        "The corrosion guide rates the chain as resistant to the substance, at its temperature.",
        "Keep the substance off the chain, or change the series; if undecided, test it and give corrosion_tested.",
    )
    LUBE_FREE = (
        "lube_free",
        "The chain runs without lubrication, where that is asked for.",
        "Drop lube_free, or name a Lambda series.",
    )

    # Use and links
    DRIVE_CHAIN = "drive_chain", "The chain is offered for drives.", "Name a series of drive chain."
    CONNECTING_LINK = (
        "connecting_link",
        "The chain takes the connecting link that is named or needed.",
        "Allow a series that takes the link; a lift needs the press-fit link of rs or super, or connecting_link F.",
    )
    OFFSET_LINK = (
        "offset_link",
        "The chain takes a one-pitch offset link, and the use allows one.",
        "Do without offset_link, and use an even count.",
    )

    # Sprockets and space
    WRAP_ANGLE = (
        "wrap_angle",
        "Each sprocket that carries load has at least 120° of wrap.",
        "Lengthen center_distance, or with none given raise max_length; in a layout, give each sprocket's role.",
    )
    SPEED_RATIO = (
        "speed_ratio",
        "The ratio of one stage is at most 7:1.",
        "Split the ratio of driver_rpm to driven_rpm into stages of at most 7:1, as /v1/drives/train does.",
    )
    DRIVEN_SPEED = (
        "driven_speed",
        "A train turns its driven shaft within 2 % of the speed wanted.",
        "Change driven_rpm, or leave out stock_teeth.",
    )
    STOCK_TEETH = (
        "stock_teeth",
        "Both sprockets are listed as stock, and give the speed wanted within 5 %, or 2 % in a train.",
        "Leave out stock_teeth, or add the series iso-b, whose list is the longest.",
    )
    MAX_UTILIZATION = (
        "max_utilization",
        "A candidate is used no more than the caller allows.",
        "Raise max_utilization, or allow more strands or another series.",
    )
    LARGE_SPROCKET_TEETH = "large_sprocket_teeth", "No sprocket has more than 120 teeth.", "Use fewer teeth."
    MIN_TEETH = "min_teeth", "No sprocket has fewer teeth than the chain's source allows.", "Use more teeth."
    OVERALL_LENGTH = (
        "overall_length",
        "The drive fits its space.",
        "Raise max_length, or give a shorter center_distance.",
    )
    DRIVER_BORE = "driver_bore", "The driving shaft fits its sprocket's largest bore.", "Use a thinner driver_shaft."
    DRIVEN_BORE = "driven_bore", "The driven shaft fits its sprocket's largest bore.", "Use a thinner driven_shaft."
    SPROCKET_TYPE = (
        "sprocket_type",
        "The chain fits its sprocket: leaf chain fits none, and of double pitch chain only S rollers fit an RS one.",
        "Use roller chain, on a sprocket that is made for it.",
    )
    RS_SPROCKET_TEETH = (
        "rs_sprocket_teeth",
        "An RS sprocket has enough teeth for double pitch chain.",
        "Use more teeth, or a double pitch sprocket.",
    )
    HUB_CLEARANCE = (
        "hub_clearance",
        "The sprocket's hub clears the chain's covers, rollers or guides.",
        "Use a smaller hub; if undecided, give hub_diameter or max_hub_diameter.",
    )

    # Starting and stopping
    ACCELERATION = (
        "acceleration",
        "A lift's or shuttle's starts and stops are worked.",
        "Give motor, or the greatest acceleration.",
    )
    MOTOR_TORQUE = (
        "motor_torque",
        "The motor's starting and mean torques are more than the load torque.",
        "Use a stronger motor, a higher motor.ratio or fewer teeth.",
    )
    MOTOR_SPEED = (
        "motor_speed",
        "The speed that the motor gives is within the method's limit.",
        "Make speed, teeth and motor.ratio agree.",
    )
    RECONCILED_LOAD = (
        "reconciled_load",
        "With speed and ratio made to agree, the design tension is within the allowable load.",
        "Make speed, teeth and motor.ratio agree.",
    )
    CAM_FACTOR = (
        "cam_factor",
        "A given cam factor is one that a cam can have: at least 4.",
        "Give the cam's true cam_factor.",
    )

    # Leaf chain
    CYCLES_PER_DAY = (
        "cycles_per_day",
        "Leaf chain makes fewer cycles than its rule covers: 1,000 a day for BL, and 100 for AL and LL.",
        "Use BL or roller chain; if undecided, give cycles_per_day.",
    )

    # Goods on a conveyor
    ITEM_MASS = (
        "item_mass",
        "One item weighs no more than all the goods.",
        "Raise the goods per length until it counts every item.",
    )
    ROLLER_LOAD = (
        "roller_load",
        "The load on each base roller is within its allowable load.",
        "Spread the goods over more rollers, or allow R rollers or a larger series; if undecided, give"
        " allowable_roller_load.",
    )
    ATTACHMENT_LOAD = (
        "attachment_load",
        "The load on each attachment is within its allowable load.",
        "Put more attachments under each item, or use K attachments; if undecided, give the attachment and its"
        " spacing, or allowable_attachment_load.",
    )
    TRANSFER_ROLLER_LOAD = (
        "transfer_roller_load",
        "The load on each transfer roller is within its allowable load.",
        "Spread the goods over more rollers, or use a larger chain; if undecided, give allowable_transfer_roller_load.",
    )
    LOAD_PER_LENGTH = (
        "load_per_length",
        "The goods per length are within what Double Plus chain carries.",
        "Spread the goods, or use a larger chain; on steel rail, give allowable_load_per_length.",
    )
    COVER_LOAD = (
        "cover_load",
        "The load on each snap cover is within its allowable load.",
        "Spread the goods over more covers, or use a larger chain.",
    )
    BENDING_RADIUS = (
        "bending_radius",
        "The tightest curve is no tighter than the chain can bend.",
        "Widen bend_radius or use curved chain; if undecided, give min_bending_radius.",
    )
    PLATE_MATERIAL = (
        "plate_material",
        "The material guide allows this top under these goods.",
        "Use another top material.",
    )
    WEARSTRIP_MATERIAL = (
        "wearstrip_material",
        "The material guide allows this top on this wearstrip.",
        "Use another wearstrip or top material.",
    )
    PLATE_WIDTH = (
        "plate_width",
        "The tops side by side are wider than the goods.",
        "Allow a series with wider plates; if undecided, give top_width.",
    )

    # Chain in service
    ELONGATION = (
        "elongation",
        "A used chain's elongation is below the limit at which it is worn out.",
        "Replace the chain, and inspect its sprockets. Where no source gives the limit, give limit_percent.",
    )

    # The chain that drives a lift
    DRIVE_ALLOWABLE_LOAD = (
        "drive_allowable_load",
        "As allowable_load, for a lift's drive chain.",
        "Use a stronger drive.chain, more drive.chains or a larger drive.driven_teeth.",
    )
    DRIVE_TENSILE_STRENGTH = (
        "drive_tensile_strength",
        "As tensile_strength, for a lift's drive chain.",
        "Use a stronger drive.chain; if undecided, give drive.min_tensile_strength.",
    )
    DRIVE_LOAD_SHARE = (
        "drive_load_share",
        "As load_share, for a lift's drive chains.",
        "Raise drive.load_share to 1 / drive.chains or more.",
    )
    DRIVE_PITCH = (
        "drive_pitch",
        "As pitch, for a lift's drive chain.",
        "Leave out drive.pitch, or name the chain that has it.",
    )
    DRIVE_SPEED = (
        "drive_speed",
        "A lift's drive chain runs within the method's speed.",
        "Slow down, or use a smaller drive.driven_teeth.",
    )
    DRIVE_ALLOWABLE_SPEED = (
        "drive_allowable_speed",
        "As allowable_speed, for a lift's drive chain.",
        "Slow down, or use a smaller drive.driven_teeth.",
    )
    DRIVE_TEMPERATURE = (
        "drive_temperature",
        "As temperature, for a lift's drive chain.",
        "Change drive.temperature or drive.chain.",
    )
    DRIVE_CORROSION = (
        "drive_corrosion",
        "As corrosion, for a lift's drive chain.",
        "Keep the substance off the chain, or change drive.chain.",
    )
    DRIVE_SPEED_RATIO = (
        "drive_speed_ratio",
        "As speed_ratio, for a lift's drive.",
        "Bring drive.driver_teeth and drive.driven_teeth within 7:1.",
    )
    DRIVE_LARGE_SPROCKET_TEETH = (
        "drive_large_sprocket_teeth",
        "As large_sprocket_teeth, for a lift's drive.",
        "Use fewer drive.driven_teeth.",
    )
    DRIVE_MIN_TEETH = "drive_min_teeth", "As min_teeth, for a lift's drive.", "Use more drive.driver_teeth."

    # Selections
    CANDIDATE_FOUND = (
        "candidate_found",
        "Some chain passes every check.",
        "Relax the constraint that the message names.",
    )
    MISSING_DATA = (
        "missing_data",
        "A rejected chain lacks a figure, so one of its checks could not be made.",
        "Give the field that the rejections name, or add a series that has the figure, such as a power rating.",
    )
    OUT_OF_RANGE = (
        "out_of_range",
        "A rejected chain is outside the method or its tables.",
        "Stay within the limit that the rejections name.",
    )
    IMPOSSIBLE_GEOMETRY = (
        "impossible_geometry",
        "A rejected chain's sprockets cannot be built at this distance.",
        "Move the shafts further apart, or use fewer teeth.",
    )
    AMBIGUOUS_CHAIN = "ambiguous_chain", "A rejected number leaves open a roller that matters.", "Give roller."
    SPROCKET_CLEARANCE = (
        "sprocket_clearance",
        "The sprockets that a rejected chain needs would touch.",
        "Lengthen center_distance.",
    )
    SMALL_SPROCKET_TEETH = (
        "small_sprocket_teeth",
        "A rejected chain is offered on no small sprocket that the ratio allows.",
        "Lower the ratio of driver_rpm to driven_rpm, or add series.",
    )
