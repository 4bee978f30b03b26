// The fictional people of the sample community, and what they talk about.

export interface Club {
  /** Also the name of its role. */
  name: string;
  channel: string;
  /** First names by time zone. The club's keenest members come first. */
  people: Record<string, string[]>;
  /** Each is an opening and two answers. */
  chats: string[][];
}

export const CLUBS: Club[] = [
  {
    name: 'Tabletop',
    channel: 'tabletop',
    people: {
      'Europe/London': ['Ada', 'Ben', 'Chloe', 'Dev', 'Elif', 'Femi'],
      'Europe/Dublin': ['Gráinne', 'Hugh'],
      'Europe/Lisbon': ['Inês', 'João'],
    },
    chats: [
      [
        'The new expansion arrived and the box is enormous',
        'Does it even fit on your table?',
        'I call the blue pieces',
      ],
      [
        'Still thinking about that last turn',
        'You had it won and you bought a sheep',
        'It was a very good sheep',
      ],
      ['Anyone know a good game for exactly five?', 'Anything with hidden roles', 'Not after last time 😄'],
      ['I read the whole rulebook on the bus', 'So you can teach it', 'Forty pages and no index, I hear'],
      ['Painted my first miniature tonight', 'Pictures, please', 'The eyes are always the hard part'],
      ['Found the missing die. It was in the sofa', 'Told you I had not taken it', 'Justice at last 🎲'],
    ],
  },
  {
    name: 'Climbers',
    channel: 'climbing',
    people: {
      'Europe/Berlin': ['Katja', 'Lukas', 'Mira', 'Noor'],
      'Europe/Paris': ['Océane', 'Pierre'],
      'Europe/Helsinki': ['Riikka', 'Sami'],
    },
    chats: [
      ['They have reset the overhang', 'Is the yellow one still there?', 'My fingers hurt already'],
      ['Finally got the slab problem', 'After only three weeks!', 'Trust your feet, I keep saying'],
      ['Dry forecast for the crag', 'I can drive', 'I will bring the big rope'],
      ['New shoes, and I cannot feel my toes', 'Then they fit', 'Give them a fortnight'],
    ],
  },
  {
    name: 'Film club',
    channel: 'film-club',
    people: {
      'America/New_York': ['Tess', 'Umar', 'Vera', 'Wes'],
      'America/Chicago': ['Ximena', 'Yusuf'],
      'America/Los_Angeles': ['Zoe', 'Andre'],
    },
    chats: [
      ['That ending made no sense', 'It was all in the first scene', 'Now I have to watch it again'],
      ['Something under two hours next, please', 'Seconded', 'So not my pick, then 🍿'],
      [
        'The soundtrack has been in my head all day',
        'Same, sorry to my neighbours',
        'It is the cello that does it',
      ],
      ['Subtitles or dubbed?', 'Subtitles, always', 'Depends whether I am eating'],
    ],
  },
  {
    name: 'Game jam',
    channel: 'game-jam',
    people: {
      'Asia/Kolkata': ['Bhavna', 'Chetan', 'Divya', 'Farhan'],
      'Asia/Kathmandu': ['Gita', 'Hari'],
      'Asia/Singapore': ['Jun'],
    },
    chats: [
      ['The player falls through the floor again', 'Call it a secret level', 'I will look at the collisions'],
      ['New sprites are in the folder', 'The frog is perfect', 'Can it have a hat?'],
      ['We have a title screen!', 'And nothing after it', 'Ship it 🚀'],
    ],
  },
  {
    name: 'Runners',
    channel: 'running',
    people: {
      'Australia/Sydney': ['Kirra', 'Liam', 'Mei', 'Nate'],
      'Pacific/Auckland': ['Ora', 'Pita'],
    },
    chats: [
      ['Ten kilometres before breakfast', 'Show-off', 'I managed the breakfast'],
      ['Hills or the river loop?', 'River, my knees say', 'Whichever ends at the bakery'],
      ['Signed up for the half marathon', 'No way back now', 'We will make you a sign 🏃'],
    ],
  },
];

/** For #general, where the clubs mix. */
export const SMALL_TALK: string[][] = [
  ['We really should get together soon', 'We say that every week', 'Somebody just pick a day'],
  ['It has rained here for nine days', 'Send some our way', 'Good weather for staying in'],
  [
    'Who left a green scarf at mine?',
    'Mine! I have been looking everywhere',
    'That scarf gets out more than I do',
  ],
  ['I made bread and it is almost edible', 'Progress!', 'Bring some next time'],
  ['What is everyone reading?', 'A rulebook, as usual', 'Three books at once, finishing none'],
];

/** Usual hours, dealt out in turn. */
export const HOURS: string[] = [
  'weekdays 18:00-23:00, weekends 10:00-23:00',
  'weekdays 17:30-22:30, weekends 11:00-23:00',
  'daily 12:00-23:00',
  'weekdays 19:00-23:30, weekends 10am-1am',
];
