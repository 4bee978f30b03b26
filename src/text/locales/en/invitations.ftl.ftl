rsvp-asked-already = You cannot ask again for this plan. I will ping you if you get a seat, and `/plan` starts a plan of your own.
notice-short-silent = I have not heard from { USERS($userIds) }.
