export const samples = [
  {
    from: 'Night trains',
    subject: 'Your tickets to Lisbon',
    time: '09:41',
    isUnread: true,
    text: `Coach 4, berths 21 and 22. The train leaves at 21:25 on Friday, and gets in at 07:30.

      Boarding starts half an hour before. Have this mail and a passport ready for the attendant.

      Breakfast comes to your compartment at half past six. The dining car is open until midnight.

      You can change your journey free of charge until noon on the day.`,
  },
  {
    from: 'City library',
    subject: 'Your book has come in',
    time: '08:15',
    isUnread: true,
    text: `We will keep it at the front desk until the end of next week.

      We are open from ten to six, and until eight on Thursdays.

      Two of your loans are due on the 14th. You can renew them when you come.`,
  },
  {
    from: 'Allotment club',
    subject: 'Seed swap on Saturday',
    time: 'Tue',
    isStarred: true,
    text: `Bring what you have spare. There will be soup from noon.

      Please write the variety and the year on each packet. We are short of beans, and have plenty of squash.

      The water goes back on at the end of the month.`,
  },
  {
    from: 'Corner bakery',
    subject: 'Receipt for your order',
    time: 'Tue',
    text: `One rye loaf and six cinnamon buns came to €14.20.

      Your order will be on the shelf by the door from eight.`,
  },
  {
    from: 'Choir',
    subject: 'Rehearsal moves to seven',
    time: 'Mon',
    text: `The hall is taken until then. We start with the second piece.

      Bring a pencil, since there are cuts to mark.`,
  },
  {
    from: 'Bike workshop',
    subject: 'Ready to collect',
    time: 'Sun',
    text: `It has a new chain and new brake pads, and both wheels run true.

      The back tyre will last until the autumn.`,
  },
];

export const arrival = {
  from: 'Parcel service',
  subject: 'Out for delivery',
  text: 'Your parcel arrives today before six.',
};
