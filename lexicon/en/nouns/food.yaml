# Nouns: food and drink. Model-written.
words:
  alcohol: noun mass sem=drink
  ale: noun mass sem=drink
  almond: noun sem=food
  appetizer: noun sem=food
  apple: noun sem=food
  bacon: noun mass uncountable sem=food Number=Sing
  bagel: noun sem=food
  bait: noun mass uncountable sem=food Number=Sing
  banana: noun sem=food
  barbecue: noun mass sem=food
  barley: noun mass uncountable sem=food Number=Sing
  bean: noun sem=food
  beef: noun mass uncountable sem=food Number=Sing
  beer: noun mass sem=drink
  berry: noun sem=food
  beverage: noun sem=drink
  biscuit: noun sem=food
  booze: noun mass uncountable sem=drink Number=Sing
  brandy: noun mass sem=drink
  bread: noun mass sem=food
  breakfast: noun mass sem=food
  broccoli: noun mass uncountable sem=food Number=Sing
  broth: noun mass sem=food
  brunch: noun mass sem=food
  buffet: noun sem=food
  bun: noun sem=food
  burger: noun sem=food
  burrito: noun sem=food
  butter: noun mass uncountable sem=food Number=Sing
  cabbage: noun mass sem=food
  cake: noun mass sem=food
  candy: noun mass sem=food
  carrot: noun sem=food
  celery: noun mass uncountable sem=food Number=Sing
  cereal: noun mass sem=food
  champagne: noun mass sem=drink
  cheese: noun mass sem=food
  cherry: noun sem=food
  chestnut: noun sem=food
  chili: noun mass sem=food
  chocolate: noun mass sem=food
  cider: noun mass sem=drink
  cocktail: noun sem=drink
  cocoa: noun mass sem=drink
  coconut: noun mass sem=food
  coffee: noun mass sem=drink
  cola: noun mass sem=drink
  cookie: noun sem=food
  corn: noun mass uncountable sem=food Number=Sing
  cracker: noun sem=food
  cream: noun mass sem=food
  crumb: noun sem=food
  crust: noun sem=food
  cucumber: noun sem=food
  cuisine: noun mass sem=food
  curry: noun mass sem=food
  dessert: noun mass sem=food
  diet: noun sem=food
  dinner: noun mass sem=food
  dish: noun sem=food
  donut: noun sem=food
  dough: noun mass sem=food
  drink: noun mass sem=drink
  egg: noun mass sem=food
  eggshell: noun sem=food
  enchilada: noun sem=food
  entree: noun sem=food
  espresso: noun mass sem=drink
  feast: noun sem=food
  feed: noun mass sem=food
  fig: noun sem=food
  flour: noun mass uncountable sem=food Number=Sing
  food: noun mass sem=food
  fruit: noun mass sem=food
  fry: noun sem=food
  garlic: noun mass uncountable sem=food Number=Sing
  gin: noun mass sem=drink
  ginger: noun mass uncountable sem=food Number=Sing
  grain: noun mass sem=food
  grape: noun sem=food
  gravy: noun mass uncountable sem=food Number=Sing
  grocery: noun sem=food
  ham: noun mass sem=food
  hamburger: noun sem=food
  herb: noun sem=food
  honey: noun mass uncountable sem=food Number=Sing
  icing: noun mass uncountable sem=food Number=Sing
  ingredient: noun sem=food
  jam: noun mass sem=food
  jelly: noun mass sem=food
  juice: noun mass sem=drink
  ketchup: noun mass uncountable sem=food Number=Sing
  latte: noun sem=drink
  leftover: noun sem=food
  lemon: noun mass sem=food
  lemonade: noun mass sem=drink
  lettuce: noun mass sem=food
  lime: noun mass sem=food
  liquor: noun mass sem=drink
  loaf: noun sem=food
  lunch: noun mass sem=food
  mackerel: noun mass sem=food
  mango: noun sem=food
  meal: noun sem=food
  meat: noun mass sem=food
  melon: noun sem=food
  milk: noun mass sem=drink
  muffin: noun sem=food
  mushroom: noun sem=food
  mustard: noun mass uncountable sem=food Number=Sing
  mutton: noun mass uncountable sem=food Number=Sing
  noodle: noun sem=food
  nut: noun sem=food
  nutrient: noun sem=food
  nutshell: noun sem=food
  oat: noun sem=food
  olive: noun sem=food
  omelet: noun sem=food
  omelette: noun sem=food
  onion: noun mass sem=food
  orange: noun mass sem=food
  pancake: noun sem=food
  pasta: noun mass sem=food
  pastry: noun mass sem=food
  pea: noun sem=food
  peach: noun sem=food
  peanut: noun sem=food
  pear: noun sem=food
  pepper: noun mass sem=food
  pickle: noun sem=food
  pie: noun mass sem=food
  pineapple: noun sem=food
  pizza: noun mass sem=food
  plum: noun sem=food
  popcorn: noun mass uncountable sem=food Number=Sing
  pork: noun mass uncountable sem=food Number=Sing
  potato: noun sem=food
  pudding: noun mass sem=food
  pumpkin: noun sem=food
  raisin: noun sem=food
  rice: noun mass uncountable sem=food Number=Sing
  roll: noun sem=food
  rum: noun mass sem=drink
  salad: noun mass sem=food
  salsa: noun mass sem=food
  salt: noun mass sem=food
  sandwich: noun sem=food
  sauce: noun mass sem=food
  sausage: noun mass sem=food
  seafood: noun mass uncountable sem=food Number=Sing
  slice: noun sem=food
  snack: noun sem=food
  soda: noun mass sem=drink
  soup: noun mass sem=food
  spaghetti: noun mass uncountable sem=food Number=Sing
  spice: noun mass sem=food
  spinach: noun mass uncountable sem=food Number=Sing
  steak: noun mass sem=food
  stew: noun mass sem=food
  strawberry: noun sem=food
  sugar: noun mass sem=food
  supper: noun mass sem=food
  sushi: noun mass uncountable sem=food Number=Sing
  sweet: noun sem=food likelihood=0.1
  syrup: noun mass sem=food
  taco: noun sem=food
  tea: noun mass sem=drink
  toast: noun mass sem=food
  tofu: noun mass uncountable sem=food Number=Sing
  tomato: noun sem=food
  treat: noun sem=food
  veal: noun mass uncountable sem=food Number=Sing
  vegetable: noun sem=food
  veggie: noun sem=food
  vinegar: noun mass sem=food
  vitamin: noun sem=food
  vodka: noun mass sem=drink
  waffle: noun sem=food
  walnut: noun sem=food
  water: noun mass sem=drink
  wheat: noun mass uncountable sem=food Number=Sing
  whiskey: noun mass sem=drink
  whisky: noun mass sem=drink
  wine: noun mass sem=drink
  yogurt: noun mass sem=food
