"""Small models whose checks do not end, each in another phase of the work."""


def each(count: int, pattern: str, separator: str = ", ") -> str:
    return separator.join(pattern.format(index) for index in range(count))


def counter(bits: int) -> str:
    """Counts through all values of the bits, one a step."""
    lines = ["relation " + each(bits, "b{0}")]
    for bit in range(bits):
        guard = " and ".join([each(bit, "b{0}", " and ") or "true", f"not b{bit}"])
        lines.append(f"action set{bit} {{ when {guard}  {'del ' + each(bit, 'b{0}') if bit else ''}  add b{bit} }}")
    return "\n".join(lines)


def at_least(count: int) -> str:
    names = each(count, "x{0}")
    return f"exists {names}. distinct({names}) and {each(count, 'R(x{0})', ' and ')}"


BY_PHASE = {
    "grounding": f"const {each(30, 'c{0}')}  relation p  action a({each(12, 'x{0}')}) {{ add p }}  invariant i: not p",
    "automata": f"""relation p  action on {{ add p }}  action off {{ del p }}
        property q: eventually (p and {'next ' * 40} not p) or eventually (not p and {'next ' * 40} p)
                    or eventually always p or eventually always not p""",
    "fairness": f"""const {each(10, 'c{0}')}  relation R/1, p  action make {{ fresh v  add R(v) }}
        action a({each(7, 'x{0}')}) {{ when {each(7, 'R(x{0})', ' and ')}  add p }}
        property q under strong a, weak make: eventually p""",
    "search": counter(60) + "\nreachable top: b59",
    "replay": f"relation R/1  action make {{ fresh v  add R(v) }}  reachable r: ({at_least(13)}) and not {at_least(14)}",
}
