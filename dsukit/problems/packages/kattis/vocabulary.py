"""The names in a Kattis package that we know: those we apply, and those that decide no verdict.

They come from the versions `legacy` and `2025-09` of the format, from its drafts, and from what
DOMjudge and BAPCtools add. A name that is not here gets a warning.
"""

VERSIONS = {"legacy", "legacy-icpc", "2023-07-draft", "2023-07", "2025-09-draft", "2025-09"}

# The words of the keys `type` and `validation`.
TYPES = {"pass-fail", "scoring", "default", "custom", "interactive"}
REFUSED_TYPES = {
    "multi-pass": "a multi-pass problem, with several passes,",
    "score": "a validator that gives partial scores",
    "submit-answer": "a problem to which answers are submitted, and no program,",
}

PROBLEM_KEYS = {
    # These are applied, or get a warning of their own where they matter.
    *("problem_format_version", "type", "validation", "validator_flags", "limits", "constants"),
    *("languages", "allow_file_writing"),
    # These describe the problem.
    *("name", "uuid", "version", "author", "credits", "source", "source_url", "license"),
    *("rights_owner", "embargo_until", "embargo-until", "keywords"),
    # These say how a score is shown and ranked.
    *("grading", "scoring"),
}

# The keys under `limits`.
SETTING_BY_LIMIT = {
    "time_limit": "time_limit",
    "memory": "memory_limit",
    "output": "output_limit",
}
# These are in the order of `Needs`. With each goes a setting that has the same unit.
VALIDATOR_LIMITS = {
    "validation_time": "time_limit",
    "validation_memory": "memory_limit",
    "validation_output": "output_limit",
}
COMPILER_LIMITS = ("compilation_time", "compilation_memory")
LIMIT_KEYS = {
    *SETTING_BY_LIMIT,
    "code",
    *VALIDATOR_LIMITS,
    *COMPILER_LIMITS,
    # From these a jury derives a time limit. A package that states none gets a warning for that.
    *("time_multiplier", "time_safety_margin", "time_multipliers", "time_resolution"),
    "validation_passes",  # only for multi-pass problems, which are refused
}

DOMJUDGE_FILE = "domjudge-problem.ini"
DOMJUDGE_KEYS = {
    "timelimit",
    *("name", "probid", "externalid", "short-name", "color", "points"),
    *("allow_submit", "allow_judge"),
}

# Each of these has the newer name first, and then the legacy one.
GROUP_FILES = ("test_group.yaml", "testdata.yaml")
FLAG_KEYS = ("output_validator_args", "output_validator_flags")
VALIDATOR_FOLDERS = ("output_validator", "output_validators")

# These keys of a group turn the verdicts of its cases into a score.
SCORE_KEYS = {
    *("max_score", "score_aggregation", "require_pass", "scoring"),
    *("accept_score", "reject_score", "range", "grader_flags"),
}
# The keys of a group's file, or of a single case's.
DATA_KEYS = {
    *FLAG_KEYS,
    *SCORE_KEYS,
    *("args", "grading"),  # these are looked at where they matter
    "on_reject",  # whether a judge stops at the first failure
    *("input_validator_args", "input_validator_flags", "input_visualizer_args"),
    *("output_visualizer_args", "full_feedback", "hint", "description"),
}

# The folders in data/ whose cases are judged, and those that test the package's own validators.
JUDGED_GROUPS = ("sample", "secret")
UNJUDGED_GROUPS = ("valid_output", "valid_outputs", "bad", "testing_tool_test")
# Files beside a case that are only shown to people.
ANNOTATION_SUFFIXES = (".statement", ".download", ".interaction", ".hint", ".desc")

TOP_LEVEL_NAMES = {
    *("problem.yaml", DOMJUDGE_FILE, "data", "include", *VALIDATOR_FOLDERS),
    # These are for people to read.
    *("statement", "problem_statement", "problem_slide", "solution", "attachments"),
    # The jury makes and checks the package with these.
    *("submissions", "generators", "input_validators", "input_format_validators"),
    *("answer_validators", "input_visualizer", "output_visualizer"),
    *("__pycache__", "__MACOSX"),
    "graders",  # one runs only for a group with `grading: custom`, which gets a warning
}
# Any other file at the top is taken for a note or a tool of the jury's, unless it ends in these.
SETTINGS_SUFFIXES = (".yaml", ".yml", ".ini", ".json", ".toml", ".xml", ".cfg", ".conf")
