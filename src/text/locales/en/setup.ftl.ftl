setup-moderation-heading = Moderation
setup-moderation = AutoMod does not read what I post, so it does not check members’ titles, places or notes. I refuse server invites in them. **Moderate** lists every plan, and can bar a member from planning.
