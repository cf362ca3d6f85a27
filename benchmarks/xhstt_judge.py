#!/usr/bin/env python3
"""Costs a solution of an XHSTT archive straight from the specification, sharing no code with Gleis.

usage: xhstt_judge.py ARCHIVE.xml [SOLUTION_INDEX]

Prints the infeasibility and the objective. It takes archives of one instance, from 2014 on.
"""
import collections
import fractions
import math
import sys
import xml.etree.ElementTree as ET

Part = collections.namedtuple("Part", "duration times holders")
FUNCTIONS = {"Linear": lambda d: d, "Quadratic": lambda d: d * d, "Step": lambda d: min(d, 1)}


def refs(node, path):
    return [found.get("Reference") for found in node.findall(path)]


def outside(value, node, low="Minimum", high="Maximum"):
    return max(int(node.findtext(low, "0")) - value, value - int(node.findtext(high, sys.maxsize)), 0)


class Solution:
    def __init__(self, instance, solution):
        self.index = {time.get("Id"): i for i, time in enumerate(instance.findall("Times/Time"))}
        self.groups = {kind: collections.defaultdict(list) for kind in ("Time", "Resource", "Event")}
        for kind, groups in self.groups.items():
            for member in instance.findall(f"{kind}s/{kind}"):
                paths = ("Week", "Day", "Course", f"{kind}Groups/*")
                for group in {group for path in paths for group in refs(member, path)}:
                    groups[group].append(member.get("Id"))
        self.events = {event.get("Id"): event for event in instance.findall("Events/Event")}
        self.types = {it.get("Id"): refs(it, "ResourceType") for it in instance.findall("Resources/Resource")}
        self.busy = collections.defaultdict(collections.Counter)
        self.work = collections.Counter()
        listed = collections.defaultdict(list)
        for part in solution.findall("Events/Event"):
            listed[part.get("Reference")].append(part)
        self.parts = {}
        for key, event in self.events.items():
            self.parts[key] = [self.read(event, part) for part in listed[key] or [ET.Element("Event")]]
            assert sum(part.duration for part in self.parts[key]) == int(event.findtext("Duration")), key

    def read(self, event, part):
        whole = int(event.findtext("Duration"))
        duration = int(part.findtext("Duration", whole))
        starts = {self.index[time] for time in refs(part, "Time") + refs(event, "Time")}
        times = [start + i for start in starts for i in range(duration)]
        assert duration > 0 and len(starts) < 2 and all(time < len(self.index) for time in times), event.get("Id")
        given = {slot.findtext("Role"): slot.get("Reference") for slot in part.findall("Resources/*")}
        workload = event.findtext("Workload", whole)
        holders = {}
        slots = [(member, workload) for group in refs(event, "ResourceGroups/*")
                 for member in self.groups["Resource"][group]]
        for slot in event.findall("Resources/*"):
            holder = holders[slot.findtext("Role")] = slot.get("Reference") or given.get(slot.findtext("Role"))
            assert slot.get("Reference") or not holder or self.types[holder] == refs(slot, "ResourceType"), holder
            slots.append((holder, slot.findtext("Workload", workload)))
        for holder, load in slots:
            self.busy[holder].update(times)
            self.work[holder] += fractions.Fraction(duration * int(load), whole)
        return Part(duration, times, holders)

    def listed(self, node, kind):
        grouped = [member for group in refs(node, f"{kind}Groups/*") for member in self.groups[kind][group]]
        return grouped + refs(node, f"{kind}s/*")

    def times(self, names):
        return sorted(self.index[name] for name in names)

    def of_event(self, kind, rule, key):
        parts, role = self.parts[key], rule.findtext("Role")
        timed_freely = self.events[key].find("Time") is None
        is_open = any(slot.findtext("Role") == role and not slot.get("Reference")
                      for slot in self.events[key].findall("Resources/*"))
        length = int(rule.findtext("Duration", "0"))
        if kind == "SplitEvents":
            odd = sum(outside(part.duration, rule, "MinimumDuration", "MaximumDuration") > 0 for part in parts)
            return odd + outside(len(parts), rule, "MinimumAmount", "MaximumAmount")
        if kind == "DistributeSplitEvents":
            return outside(sum(part.duration == length for part in parts), rule)
        times, resources = self.times(self.listed(rule, "Time")), [None, *self.listed(rule, "Resource")]
        is_wrong = {
            "AssignTime": lambda part: timed_freely and not part.times,
            "PreferTimes": lambda part: (timed_freely and part.times and length in (0, part.duration)
                                         and part.times[0] not in times),
            "AssignResource": lambda part: is_open and not part.holders[role],
            "PreferResources": lambda part: is_open and part.holders[role] not in resources,
        }[kind]
        return sum(part.duration for part in parts if is_wrong(part))

    def of_group(self, kind, rule, group):
        events = [self.parts[key] for key in self.groups["Event"][group]]
        parts = [part for own in events for part in own]
        if kind == "AvoidSplitAssignments":
            return max(len({part.holders.get(rule.findtext("Role")) for part in parts} - {None}) - 1, 0)
        if kind == "LinkEvents":
            sets = [{time for part in own for time in part.times} for own in events] or [set()]
            return len(set.union(*sets) - set.intersection(*sets))
        starts = [part.times[0] for part in parts if part.times]
        return sum(outside(sum(map(starts.count, self.times(self.groups["Time"][quota.get("Reference")]))), quota)
                   for quota in rule.findall("TimeGroups/*"))

    def of_pair(self, pair):
        first, second = (self.parts[pair.find(tag).get("Reference")] for tag in ("FirstEvent", "SecondEvent"))
        if not all(part.times for part in first + second):
            return 0
        gap = min(part.times[0] for part in second) - max(part.times[-1] + 1 for part in first)
        return outside(gap, pair, "MinSeparation", "MaxSeparation")

    def of_resource(self, kind, rule, resource):
        busy = self.busy[resource]
        if kind == "AvoidClashes":
            return sum(count - 1 for count in busy.values())
        if kind == "AvoidUnavailableTimes":
            return len(set(self.times(self.listed(rule, "Time"))) & set(busy))
        if kind == "LimitWorkload":
            return math.ceil(outside(self.work[resource], rule))
        bins = (self.times(self.groups["Time"][group]) for group in refs(rule, "TimeGroups/*"))
        used = [own for own in ([time for time in times if time in busy] for times in bins) if own]
        if kind == "LimitIdleTimes":
            return outside(sum(own[-1] - own[0] + 1 - len(own) for own in used), rule)
        if kind == "ClusterBusyTimes":
            return outside(len(used), rule)
        assert kind == "LimitBusyTimes", kind
        return sum(outside(len(own), rule) for own in used)

    def deviations(self, rule):
        kind, scope = rule.tag.removesuffix("Constraint"), rule.find("AppliesTo")
        if kind in ("AvoidSplitAssignments", "LinkEvents", "SpreadEvents"):
            return [self.of_group(kind, rule, group) for group in refs(scope, "EventGroups/*")]
        return ([self.of_pair(pair) for pair in scope.findall("EventPairs/*")]
                + [self.of_event(kind, rule, key) for key in self.listed(scope, "Event")]
                + [self.of_resource(kind, rule, key) for key in self.listed(scope, "Resource")])


def main(path, index="0"):
    root = ET.parse(path).getroot()
    [instance] = root.findall("Instances/Instance")
    solution = Solution(instance, root.findall("SolutionGroups/*/Solution")[int(index)])
    costs = collections.Counter()
    for rule in instance.find("Constraints"):
        function = FUNCTIONS[rule.findtext("CostFunction")]
        costs[rule.findtext("Required")] += int(rule.findtext("Weight")) * sum(map(function, solution.deviations(rule)))
    print(costs["true"], costs["false"])


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(*sys.argv[1:])
